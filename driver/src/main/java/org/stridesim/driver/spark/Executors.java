package org.stridesim.driver.spark;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExecutorCacheTaskLocation;
import org.apache.spark.storage.BlockManagerId;
import scala.collection.JavaConverters;

/** A cluster's executors: what they are sent, and how partitions are dealt to them. */
final class Executors {
  /** The jars that the one for {@code spark-submit} is made of. */
  private static final Pattern NOT_IN_SPARK =
      Pattern.compile(
          "(stride|graphframes|snakeyaml-engine|commons-rng|HdrHistogram|fastutil|picocli).*\\.jar");

  private Executors() {}

  /** Does for the launcher what {@code spark-submit} does: sends the jars that Spark lacks. */
  static void equip(SparkConf conf) {
    if (!conf.get("spark.master").matches("local(\\[.*])?")) {
      Stream<String> ours =
          Pattern.compile(File.pathSeparator)
              .splitAsStream(System.getProperty("java.class.path"))
              .filter(entry -> NOT_IN_SPARK.matcher(new File(entry).getName()).matches())
              .map(entry -> new File(entry).toURI().toString());
      Stream<String> given = Stream.of(conf.get("spark.jars", "")).filter(jars -> !jars.isEmpty());
      conf.set("spark.jars", Stream.concat(ours, given).collect(Collectors.joining(",")));
    }
  }

  /**
   * The executors to deal partitions to in turn, as Spark names locations; none if Spark's own way
   * will do. With a slot for each partition it spreads them evenly. With fewer it gives the rest to
   * whichever executor is first free, and there their state would stay.
   */
  static List<String> homes(Spark spark, int partitions) {
    SparkContext context = spark.context();
    if (context.isLocal() || spark.allocatesDynamically() || partitions <= spark.slots()) {
      return List.of();
    }
    List<BlockManagerId> all =
        new ArrayList<>(
            JavaConverters.mapAsJavaMap(context.env().blockManager().master().getMemoryStatus())
                .keySet());
    return all.stream()
        .filter(id -> !id.isDriver())
        .sorted(Comparator.comparing(BlockManagerId::executorId))
        .map(id -> new ExecutorCacheTaskLocation(id.host(), id.executorId()).toString())
        .toList();
  }
}
