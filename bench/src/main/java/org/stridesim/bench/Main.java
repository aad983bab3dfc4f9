package org.stridesim.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Runs one benchmark by name, or lists the names. {@code bench/run} gives each a JVM of its own.
 */
public final class Main {
  private Main() {}

  private static Map<String, Benchmark> benchmarks() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("phold", new PholdBenchmark());
    all.put("queue", new QueueBenchmark());
    all.put("log", new LogBenchmark());
    all.put("devstone", new DevstoneBenchmark());
    all.put("sweep", new SweepBenchmark());
    all.put("datacenter", new DatacenterBenchmark());
    all.put("search", new SearchBenchmark());
    all.put("cold", new ColdBenchmark());
    all.put("growth", new GrowthBenchmark());
    all.put("checkpoint", new CheckpointBenchmark());
    all.put("cluster", new ClusterBenchmark());
    all.put("placement", new PlacementBenchmark());
    all.put("default-placement", new DefaultPlacementBenchmark());
    return all;
  }

  /** Exits explicitly, because Spark leaves threads behind. */
  public static void main(String[] names) {
    Benchmark chosen = names.length == 1 ? benchmarks().get(names[0]) : null;
    if (chosen == null) {
      System.out.println(String.join(" ", benchmarks().keySet()));
      System.exit(names.length == 0 ? 0 : 2);
    } else {
      chosen.run(new Findings());
      System.exit(0);
    }
  }
}
