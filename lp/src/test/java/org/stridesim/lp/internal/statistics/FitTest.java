package org.stridesim.lp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.Label;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Scenario;

class FitTest {
  private static final int DRAWS = 100_000;

  @Test
  void theBestFitIsTheDistributionThatWasDrawnFrom() {
    for (String drawn : List.of("lognormal(25ms, 1.5)", "gamma(3s, 4)", "weibull(25ms, 0.7)")) {
      Fit best = Fit.allTo(histogramOf(drawn)).get(0);

      assertThat(drawn).startsWith(best.distribution());
      assertThat(read(best.parameters()).mean()).isCloseTo(read(drawn).mean(), withinPercentage(2));
      assertThat(shape(best.parameters())).isCloseTo(shape(drawn), withinPercentage(2));
      // Kolmogorov's critical value at the 5% level.
      assertThat(best.ks()).isLessThan(1.36 / Math.sqrt(DRAWS));
    }
  }

  @Test
  void theDistanceOfAnExponentialFromAUniformIsAsCalculated() {
    // With both means 1, 1 - exp(-x) - x/2 is greatest at ln 2.
    Fit worst =
        Fit.allTo(histogramOf("uniform(0s, 2s)")).stream()
            .filter(fit -> fit.distribution().equals("exp"))
            .findFirst()
            .orElseThrow();

    assertThat(worst.ks()).isCloseTo((1 - Math.log(2)) / 2, within(0.004));
  }

  @Test
  void aConstantIsOneBarAndHasNoFit() {
    Histogram histogram = histogramOf("1s");

    assertThat(histogram.bars())
        .containsExactly(new Histogram.Bar(1, Histogram.startOf(905), DRAWS));
    assertThat(Fit.allTo(histogram)).isEmpty();
  }

  private static Histogram histogramOf(String formula) {
    Distribution distribution = read(formula);
    RandomStream random = new RandomStream(1);
    Quantiles quantiles = new Quantiles();
    for (int i = 0; i < DRAWS; i++) {
      quantiles.add(distribution.sample(random));
    }
    return quantiles.histogram(Label.of("delay"));
  }

  private static Distribution read(String formula) {
    return Distribution.of(Scenario.parse("x: " + formula, Path.of("x.yaml")).root().get("x"));
  }

  private static double shape(String formula) {
    return Double.parseDouble(formula.substring(formula.indexOf(',') + 1, formula.length() - 1));
  }
}
