package org.stridesim.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.stridesim.lp.internal.run.Outcome;

/** Parallel runs of {@code large.yaml} against the sequential one, in one warm JVM. */
final class SearchBenchmark implements Benchmark {
  private static final String[][] RIVALS = {
    {"`--window 500ms` on `stage`", "1.3", "engine.window=500ms"},
    {"`--window 2s` on `stage`", "1.3", "engine.window=2s"},
    {"`--window 500ms` on `threads`", "", "engine={window: 500ms, transport: threads}"},
    {"`--tolerance 2%`", "1.3", "engine.tolerance=2%"},
  };

  @Override
  public void run(Findings findings) {
    Outcome[] outcomes = new Outcome[RIVALS.length + 1];
    try (Runs runs = new Runs()) {
      DoubleSupplier[] contestants = new DoubleSupplier[outcomes.length];
      Arrays.setAll(
          contestants,
          i ->
              () -> {
                outcomes[i] = i == 0 ? runs.here("large") : runs.here("large", RIVALS[i - 1][2]);
                return outcomes[i].loopSeconds();
              });
      double[] seconds = Race.warm(contestants);
      for (int i = 1; i < seconds.length; i++) {
        String what =
            String.format(
                Locale.ROOT,
                "`large`, %s against `sequential` (mean off by %.2f%%, p99 by %.2f%%)",
                RIVALS[i - 1][0],
                percentOff(outcomes[i], outcomes[0], "response_time"),
                percentOff(outcomes[i], outcomes[0], "response_time_p99"));
        findings.ratio(what, seconds[0], seconds[i], "s", RIVALS[i - 1][1]);
      }
      findings.ratio(
          "`large`, share of `--tolerance 2%` beyond a fixed window's time",
          seconds[4] - seconds[3], seconds[4], "s", "under 0.25");
    }
  }

  private static double percentOff(Outcome outcome, Outcome exact, String name) {
    return 100
        * Math.abs(
            outcome.metric(name).orElseThrow().value() / exact.metric(name).orElseThrow().value()
                - 1);
  }
}
