package org.stridesim.lp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.Label;

/** One batch in ten holds all of a figure, so its standard error is as large as its mean. */
class IntervalBoundsTest {
  private static final Measure LEVEL = new Measure(0, Measure.Type.LEVEL, Label.of("level"), 0, 1);

  @Test
  void aFigureThatWasNeverNegativeHasNoIntervalBelowZero() {
    Measure.Derived doubled =
        new Measure.Derived(Label.of("doubled"), of -> 2 * of[0], List.of(LEVEL));

    assertThat(burst().metrics(List.of(doubled)))
        .hasSize(2)
        .allSatisfy(metric -> assertThat(metric.low()).isZero())
        .allSatisfy(metric -> assertThat(metric.high()).isGreaterThan(3 * metric.value()));
  }

  @Test
  void aFigureThatWasNegativeAtTimesKeepsItsWholeInterval() {
    Measure.Derived excess =
        new Measure.Derived(Label.of("excess"), of -> of[0] - 0.5, List.of(LEVEL));

    // The mean is 0.5, its standard error 1, and t(0.975, 9) = 2.262.
    assertThat(burst().metrics(List.of(excess)).get(1).low()).isBetween(-1.763, -1.761);
  }

  private static Estimates burst() {
    Statistics statistics = new Statistics(List.of(LEVEL), Grid.of(0, 100));
    statistics.hold(LEVEL, 50, 60, 10);
    return new Estimates(statistics, 100, false);
  }
}
