package org.stridesim.driver.spark;

import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.BarrierTaskContext;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.BlockManagerId;
import org.stridesim.driver.launch.Launch;
import scala.collection.JavaConverters;

/** A cluster's executors: what they are sent, and how partitions are dealt to them. */
final class Executors {
  /** The jars that the one for {@code spark-submit} is made of. */
  private static final Pattern NOT_IN_SPARK =
      Pattern.compile(
          "(stride|graphframes|snakeyaml-engine|commons-rng|HdrHistogram|fastutil|picocli).*\\.jar");

  /** The launcher's own choices; bin/jvm.options gives the reasons. */
  private static final String JVM_OPTIONS =
      "-XX:+UseParallelGC -XX:+UseTransparentHugePages -XX:InitialTenuringThreshold=1"
          + " -XX:MaxTenuringThreshold=1";

  private static final long STARTING_MILLIS = 30_000;
  private static final long POLL_NANOS = 50_000_000;

  private Executors() {}

  /** Does for the launcher what {@code spark-submit} does: sends the jars that Spark lacks. */
  static void equip(SparkConf conf) {
    if (!Launch.isLocal(conf.get("spark.master"))) {
      Stream<String> ours = strideJars().map(URI::toString);
      Stream<String> given = Stream.of(conf.get("spark.jars", "")).filter(jars -> !jars.isEmpty());
      conf.setIfMissing("spark.executor.extraJavaOptions", JVM_OPTIONS);
      conf.set("spark.jars", Stream.concat(ours, given).collect(Collectors.joining(",")));
    }
  }

  /** Stride's jars: the one that a notebook has loaded it from, or else those of the class path. */
  static Stream<URI> strideJars() {
    Stream<File> files =
        Executors.class.getClassLoader() == ClassLoader.getSystemClassLoader()
            ? Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(File::new)
                .filter(file -> NOT_IN_SPARK.matcher(file.getName()).matches())
            : Stream.of(Executors.class.getProtectionDomain().getCodeSource().getLocation())
                .map(jar -> new File(URI.create(jar.toString().replace(" ", "%20"))));
    return files.filter(File::isFile).map(File::toURI);
  }

  /**
   * Finds each partition a home, by running a task that builds nothing. So it does no harm if Spark
   * runs that twice, and an executor that takes no tasks gets no partition.
   *
   * @param together whether all partitions must be able to run at once
   */
  static List<Home> settle(Spark spark, int partitions, boolean together) {
    RDD<Home> scouts =
        Rdds.of(
            spark.context(),
            partitions,
            List.of(),
            candidates(spark, partitions),
            inputs -> {
              if (!(inputs.task() instanceof BarrierTaskContext)) {
                inputs.insistOnHome(Duration.ofMillis(STARTING_MILLIS));
              }
              return List.of(Home.here()).iterator();
            });
    return together ? Jobs.collectTogether(scouts) : Jobs.collect(scouts);
  }

  /** Those of some homes that the cluster still has, each once. */
  static List<Home> alive(SparkContext context, List<Home> homes) {
    if (homes.isEmpty()) {
      return homes;
    }
    Set<String> ids = Set.copyOf(JavaConverters.seqAsJavaList(context.getExecutorIds()));
    return homes.stream().distinct().filter(home -> ids.contains(home.executor())).toList();
  }

  /**
   * The executors to deal partitions to in turn. Left to itself, Spark gives them to whichever
   * executor is free first, and there their state would stay. There are none where executors may
   * differ in size and all partitions fit: Spark then fills their slots.
   */
  private static List<Home> candidates(Spark spark, int partitions) {
    SparkContext context = spark.context();

    int slots = spark.slots();
    // An executor's slots count from when it registers, which is before it can take a task.
    long deadline = System.currentTimeMillis() + STARTING_MILLIS;
    while (started(context).size() < context.getExecutorIds().size()
        && System.currentTimeMillis() < deadline) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    List<Home> all = started(context);
    boolean equal =
        !context.master().startsWith("spark:")
            || context.getConf().contains("spark.executor.cores");
    return equal || partitions <= all.size() || partitions > slots ? all : List.of();
  }

  private static List<Home> started(SparkContext context) {
    List<BlockManagerId> all =
        new ArrayList<>(
            JavaConverters.mapAsJavaMap(context.env().blockManager().master().getMemoryStatus())
                .keySet());
    return all.stream()
        .filter(id -> !id.isDriver())
        .sorted(Comparator.comparing(BlockManagerId::executorId))
        .map(Home::of)
        .toList();
  }
}
