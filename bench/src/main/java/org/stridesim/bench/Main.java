package org.stridesim.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Runs one benchmark by name, or lists the names. {@code bench/run} gives each a JVM of its own.
 */
public final class Main {
  private Main() {}

  private static Map<String, Benchmark> benchmarks() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("one-core", new OneCoreBenchmark());
    all.put("phold", new PholdBenchmark());
    all.put("search", new SearchBenchmark());
    all.put("crowded", new CrowdedBenchmark());
    all.put("day", new DayBenchmark());
    all.put("huge", new HugeBenchmark());
    all.put("scale", new ScaleBenchmark());
    all.put("process", new ProcessBenchmark());
    all.put("stage", new StageBenchmark());
    all.put("queue", new QueueBenchmark());
    all.put("devstone", new DevstoneBenchmark());
    all.put("sweep", new SweepBenchmark());
    all.put("growth", new GrowthBenchmark());
    all.put("log", new LogBenchmark());
    all.put("calibrate", new CalibrateBenchmark());
    all.put("checkpoint", new CheckpointBenchmark());
    all.put("cluster", new ClusterBenchmark());
    all.put("datacenter", new DatacenterBenchmark());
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
      Findings findings = new Findings(names[0]);
      chosen.run(findings);
      if (Race.isAsDocumented()) {
        findings.writeInto(Path.of("docs/performance.md"));
      }
      System.exit(0);
    }
  }
}
