package org.stridesim.bench;

/** The kernel's event rate on PHOLD, beside SSJ's. */
final class PholdBenchmark implements Benchmark {
  @Override
  public void run(Findings findings) {
    try (Runs runs = new Runs()) {
      double[] small =
          Race.warm(
              () -> Runs.eventsPerSecond(runs.here("phold-small")) / 1e6,
              () -> SsjPhold.rate(1024, 1, 20_000) / 1e6);
      findings.ratio(
          "`phold-small`, `sequential` against SSJ", small[0], small[1], "M events/s", "3");
      // SSJ's rate is steady from the start, and the whole run would take it minutes.
      double[] large =
          Race.warm(
              () -> Runs.eventsPerSecond(runs.here("phold-large")) / 1e6,
              () -> SsjPhold.rate(16_384, 16, 10) / 1e6,
              () ->
                  Runs.eventsPerSecond(runs.here("phold-large", "engine.protocol=conservative"))
                      / 1e6);
      findings.ratio(
          "`phold-large`, `sequential` against SSJ", large[0], large[1], "M events/s", "12");
      findings.ratio(
          "`phold-large`, `conservative` against `sequential`",
          large[2],
          large[0],
          "M events/s",
          "1.4");
    }
  }
}
