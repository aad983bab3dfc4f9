package org.stridesim.lp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stridesim.lp.Label;

/** One batch in ten differs from the rest, so the standard error is a tenth of the difference. */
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

  @ParameterizedTest
  @CsvSource({"utilization, 1, true", "utilization, 1.05, false", "backlog, 1, false"})
  void onlyAShareThatNeverExceededOneHasItsIntervalEndThere(
      String name, double height, boolean endsAtOne) {
    Measure level = new Measure(0, Measure.Type.LEVEL, Label.of(name), 0, 1);
    Statistics statistics = new Statistics(List.of(level), Grid.of(0, 100));
    statistics.hold(level, 10, 100, height);

    Metric metric = new Estimates(statistics, 100, false).metrics(List.of()).get(0);

    // The mean is 0.9 of the height, and Student's interval reaches 0.226 of it further.
    assertThat(metric.value()).isCloseTo(0.9 * height, within(1e-9));
    assertThat(metric.high()).matches(high -> endsAtOne ? high == 1 : high > 1.12 * height);
  }

  private static Estimates burst() {
    Statistics statistics = new Statistics(List.of(LEVEL), Grid.of(0, 100));
    statistics.hold(LEVEL, 50, 60, 10);
    return new Estimates(statistics, 100, false);
  }
}
