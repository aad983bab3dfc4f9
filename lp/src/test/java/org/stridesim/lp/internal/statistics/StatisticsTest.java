package org.stridesim.lp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.Label;

class StatisticsTest {
  private static final Measure DELAY =
      new Measure(0, Measure.Type.LATENCY, Label.of("delay"), 0, 1);
  private static final Measure BUSY = new Measure(1, Measure.Type.LEVEL, Label.of("busy"), 0, 4);
  private static final Measure DONE = new Measure(2, Measure.Type.RATE, Label.of("done"), 0, 1);
  private static final List<Measure> MEASURES = List.of(DELAY, BUSY, DONE);

  @Test
  void theWarmUpAndTheTimeAfterTheEndAreLeftOut() {
    Statistics statistics = new Statistics(MEASURES, Grid.of(10, 110));
    statistics.observe(DELAY, 9.9, 1000);
    statistics.hold(BUSY, 0, 35, 1);
    statistics.hold(BUSY, 85, 500, 3);
    statistics.observe(DONE, 111, 1);
    for (int i = 1; i <= 100; i++) {
      statistics.observe(DELAY, 9.5 + i, i);
      statistics.observe(DONE, 9.5 + i, 1);
    }
    Map<String, Double> values = values(new Estimates(statistics, 110, false));
    assertThat(values).containsEntry("delay", 50.5).containsEntry("done", 1.0);
    assertThat(values).containsEntry("busy", (25 + 25 * 3) / 400.0);
    assertThat(values.get("delay_p95")).isCloseTo(95, withinPercentage(0.1));
  }

  @Test
  void batchMeansGiveStudentsInterval() {
    Ratio ratio = Ratio.of(new double[] {1, 2, 3, 4, 5}, new double[] {1, 1, 1, 1, 1});
    // The standard error is sqrt(2.5 / 5), and t(0.975, 4) = 2.7764.
    assertThat(ratio.halfWidth(0.95)).isCloseTo(2.7764 * Math.sqrt(0.5), within(1e-4));
  }

  @Test
  void anAutomaticWarmUpCutsOffTheTransient() {
    Statistics statistics = new Statistics(MEASURES, Grid.of(0, 100));
    for (int i = 0; i < 100; i++) {
      statistics.observe(DELAY, i + 0.5, i < 20 ? 50 : 1 + i % 2);
    }
    Estimates estimates = new Estimates(statistics, 100, true);
    assertThat(estimates.warmup()).isEqualTo(20);
    assertThat(values(estimates)).containsEntry("delay", 1.5);
  }

  @Test
  void anIncidentAfterTheSeriesHasSettledIsNoWarmUp() {
    Statistics statistics = new Statistics(MEASURES, Grid.of(0, 100));
    for (int i = 0; i < 1000; i++) {
      statistics.observe(DELAY, i / 10.0 + 0.05, i >= 200 && i < 300 ? 11 : 1);
    }

    assertThat(values(new Estimates(statistics, 100, true))).containsEntry("delay", 2.0);
  }

  @Test
  void aSeriesThatKeepsClimbingHasNotSettled() {
    Statistics statistics = new Statistics(MEASURES, Grid.of(0, 100));
    for (int i = 0; i < 1000; i++) {
      statistics.observe(DELAY, i / 10.0 + 0.05, i);
    }

    assertThat(new Estimates(statistics, 100, true).hasSettled()).isFalse();
  }

  @Property(tries = 20, seed = "8")
  void mergingInAnyOrderGivesTheSameBitsOnAGridThatWidens(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int parts) {
    Grid grid = Grid.of(0.3, Double.POSITIVE_INFINITY);
    Statistics whole = new Statistics(MEASURES, grid);
    List<Statistics> shares =
        Stream.generate(() -> new Statistics(MEASURES, grid)).limit(parts).toList();
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < 500; i++) {
      double time = random.nextDouble(1 + i);
      double value = random.nextDouble(30);
      for (Statistics target : List.of(whole, shares.get(random.nextInt(parts)))) {
        target.observe(DELAY, time, value);
        target.hold(BUSY, time, time + value, 1);
      }
    }
    Statistics merged = new Statistics(MEASURES, grid);
    IntStream.range(0, parts).forEach(i -> merged.add(shares.get(parts - 1 - i)));
    assertThat(new Estimates(merged, 500, false).metrics(List.of()))
        .isEqualTo(new Estimates(whole, 500, false).metrics(List.of()));
  }

  private static Map<String, Double> values(Estimates estimates) {
    return estimates.metrics(List.of()).stream()
        .collect(Collectors.toMap(Metric::name, Metric::value));
  }
}
