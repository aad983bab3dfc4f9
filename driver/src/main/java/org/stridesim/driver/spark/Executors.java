package org.stridesim.driver.spark;

import java.io.File;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;

/** What {@code spark-submit} would have done for executors, when the launcher is used instead. */
final class Executors {
  private Executors() {}

  /** Sends executors the jars on this JVM's class path that Spark's own installation lacks. */
  static void equip(SparkConf conf) {
    if (!conf.get("spark.master").startsWith("local[") && !conf.contains("spark.jars")) {
      conf.set(
          "spark.jars",
          java.util.regex.Pattern.compile(File.pathSeparator)
              .splitAsStream(System.getProperty("java.class.path"))
              .filter(entry -> OURS.matcher(new File(entry).getName()).matches())
              .collect(Collectors.joining(",")));
    }
  }

  private static final java.util.regex.Pattern OURS =
      java.util.regex.Pattern.compile(
          "(stride|snakeyaml-engine|commons-rng|HdrHistogram|fastutil).*\\.jar");
}
