package org.stridesim.driver.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.protocol.ProtocolKind;

class SlowRunAdviceTest {
  private static final Engine FIXED = wave(new Window.Fixed(0.001));

  /** The share of a run of an hour that a second covers. */
  private static final double CRAWL = 1.0 / 3600;

  private static Engine wave(Window window) {
    return new Engine(ProtocolKind.WAVE, window, TransportKind.STAGE, 2, null);
  }

  /** The advice to a run that pauses each second for 20 s, and gains the given share in each. */
  private static List<String> advice(
      Engine engine, double startSeconds, int supersteps, IntToDoubleFunction gain) {
    SlowRunAdvice adviser = new SlowRunAdvice(engine);
    List<String> said = new ArrayList<>();
    double progress = 0;
    for (int second = 1; second <= 20; second++) {
      progress = Math.min(1, progress + gain.applyAsDouble(second));
      adviser
          .after(
              new PaceGauge.Reading(
                  startSeconds + second, progress, (long) supersteps * second, 1000L * second))
          .ifPresent(said::add);
    }
    return said;
  }

  @Test
  void aSteadyCrawlIsWarnedOfOnce() {
    // The pace is first judged after 6 s, when these have 50 s and 2 h left.
    assertThat(advice(FIXED, 0, 30, second -> 1.0 / 56)).isEmpty();
    assertThat(advice(FIXED, 0, 30, second -> 1.0 / 7206))
        .singleElement()
        .asString()
        .contains("about 120 min", "1,000 events a second", "--transport threads");
  }

  @Test
  void aRunThatGoesOnUntilItIsPreciseIsJudgedByItsEvents() {
    // A million events take 1,000 s at 1,000 a second, and 50 s at 20,000.
    assertThat(advice(FIXED, 0, 30, second -> Double.NaN))
        .singleElement()
        .asString()
        .contains("about 16.7 min for each million events", "--transport threads");
    SlowRunAdvice adviser = new SlowRunAdvice(FIXED);
    for (long second = 1; second <= 20; second++) {
      assertThat(
              adviser.after(
                  new PaceGauge.Reading((double) second, Double.NaN, 30 * second, 20_000 * second)))
          .isEmpty();
    }
  }

  @Test
  void probesAreNotExtrapolated() {
    assertThat(advice(wave(new Window.Auto(0.02, false)), 0, 30, second -> CRAWL)).isEmpty();
  }

  @Test
  void aSlowStartIsNotExtrapolatedEvenOnResuming() {
    for (double start : List.of(0.0, 500.0)) {
      assertThat(advice(FIXED, start, 30, second -> second <= 5 ? CRAWL : 0.05)).isEmpty();
    }
  }

  @Test
  void aWindowThatIsStillWideningIsNotExtrapolated() {
    assertThat(advice(FIXED, 0, 30, second -> 1e-6 * Math.pow(2, second))).isEmpty();
  }

  @Test
  void aFewSuperstepsAreNotExtrapolated() {
    assertThat(advice(FIXED, 0, 1, second -> CRAWL)).isEmpty();
  }
}
