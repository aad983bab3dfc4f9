package org.stridesim.bench;

import java.util.function.DoubleSupplier;

/** {@code large.yaml} on two executor JVMs of one core each, beside embedded Spark. */
final class ExecutorsBenchmark implements Benchmark {
  @Override
  public void run(Findings findings) {
    try (LoopbackCluster cluster = new LoopbackCluster()) {
      for (String[] option : new String[][] {{"--window", "500ms"}, {"--tolerance", "2%"}}) {
        double[] seconds = Race.cold(loop("local[2]", option), loop(cluster.master(), option));
        findings.ratio(
            "`large`, `" + String.join(" ", option) + "`: two executor JVMs against `local[2]`",
            seconds[0],
            seconds[1],
            "s",
            Target.atLeast(0.8));
      }
    }
  }

  private static DoubleSupplier loop(String master, String[] option) {
    return () ->
        Runs.loopSeconds(
            Runs.launched(
                "-Xmx4g",
                "large",
                option[0],
                option[1],
                "--master",
                master,
                "--transport",
                "stage"));
  }
}
