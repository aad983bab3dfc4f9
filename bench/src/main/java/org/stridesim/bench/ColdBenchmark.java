package org.stridesim.bench;

import java.util.Locale;
import java.util.function.DoubleSupplier;

/** What a user of the launcher sees, where the JIT compiler shares the cores with the run. */
final class ColdBenchmark implements Benchmark {
  @Override
  public void run(Findings findings) {
    double[] large = Race.cold(loop(), loop("--window", "2s"), loop("--tolerance", "2%"));
    findings.ratio(
        "`large` in a fresh JVM, `--window 2s` on `stage` against `sequential`",
        large[0],
        large[1],
        "s",
        "1.3");
    findings.ratio(
        "`large` in a fresh JVM, `--tolerance 2%` against `sequential`",
        large[0], large[2], "s", "1.3");
    double[] small =
        Race.cold(
            () -> {
              long start = System.nanoTime();
              Runs.launched(
                  "", "config-a", "--set", "workload.queries=10000", "--set", "warmup=0s");
              return (System.nanoTime() - start) / 1e9;
            });
    findings.add(
        "`config-a` with 10,000 queries, whole process",
        String.format(Locale.ROOT, "%.2f s", small[0]),
        "under 2 s");
  }

  private static DoubleSupplier loop(String... options) {
    return () -> Runs.launched("-Xmx4g", "large", options).get("loop_seconds").asDouble();
  }
}
