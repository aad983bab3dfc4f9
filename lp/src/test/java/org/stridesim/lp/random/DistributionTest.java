package org.stridesim.lp.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;

class DistributionTest {
  private static final int DRAWS = 200_000;

  @TempDir Path folder;

  private Scenario scenario(String formula) {
    return Scenario.parse("{cost: " + formula + "}", folder.resolve("s.yaml"));
  }

  private Distribution of(String formula) {
    return Distribution.of(scenario(formula).root().get("cost"));
  }

  /** Each share is the family's distribution function at its mean. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2s                 | 1
          exp(2s)            | 0.6321
          lognormal(2s, 1)   | 0.6614
          uniform(1s, 3s)    | 0.5
          erlang(2s, 3)      | 0.5768
          gamma(2s, 0.5)     | 0.6827
          pareto(2s, 3)      | 0.7037
          Weibull (2 s, 2)   | 0.5441
          """)
  void drawsHaveTheMeanAndShapeOfTheory(String formula, double shareUpToMean) {
    Distribution distribution = of(formula);
    RandomStream random = new RandomStream(1);
    double[] draws = new double[DRAWS];
    Arrays.setAll(draws, i -> distribution.sample(random));
    assertThat(distribution.mean()).isEqualTo(2);
    assertThat(Arrays.stream(draws).sum() / DRAWS).isCloseTo(2, withinPercentage(1));
    assertThat(Arrays.stream(draws).filter(x -> x <= 2).count() / (double) DRAWS)
        .isCloseTo(shareUpToMean, within(0.004));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          erlang(3, 25ms)    | write erlang(25ms, 3)
          uniform(2s, 1s)    | write uniform(1s, 2s)
          exp(25)            | write 25ms or 25s
          exp()              | needs one argument
          exp(25ms           | does not end with ')'
          lognormal(25ms)    | write lognormal(mean, cv)
          lognorml(25ms, 2)  | did you mean 'lognormal'?
          pareto(25ms, 1)    | shape above 1
          erlang(25ms, 2.5)  | not a whole number
          weibull(25ms, 0)   | needs a shape from
          """)
  void aBadFormulaShowsTheMend(String formula, String mend) {
    assertThatThrownBy(() -> of(formula))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(mend);
  }

  @Test
  void empiricalResamplesItsFileAndResolvesItsPath() throws IOException {
    Path file = Files.writeString(folder.resolve("t.txt"), "# measured\nms\n500\n\n1.5s # slow\n");
    Scenario scenario = scenario("empirical(t.txt)");
    Distribution distribution = Distribution.of(scenario.root().get("cost"));
    RandomStream random = new RandomStream(1);
    double[] draws = new double[100];
    Arrays.setAll(draws, i -> distribution.sample(random));
    assertThat(draws).containsOnly(0.5, 1.5);
    assertThat(distribution.mean()).isEqualTo(1);
    assertThat(scenario.resolved()).containsEntry("cost", "empirical(" + file + ")");
  }

  @Test
  void empiricalRefusesBareNumbers() throws IOException {
    Files.writeString(folder.resolve("t.txt"), "1ms\n25\n");
    assertThatThrownBy(() -> of("empirical(t.txt)"))
        .hasMessageContaining("t.txt:2: '25' has no unit");
  }
}
