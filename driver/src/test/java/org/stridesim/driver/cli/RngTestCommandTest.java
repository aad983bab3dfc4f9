package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class RngTestCommandTest {
  @Test
  void bothGeneratorsPassAndLehmerGivesThePublishedFigures() {
    JsonNode result = Cli.stride("rng-test", "--json").json();
    assertThat(result.get("passed").asBoolean()).isTrue();
    JsonNode lehmer = result.get("generators").get(1);
    assertThat(lehmer.get("value_10000").asInt()).isEqualTo(401515497);
    assertThat(lehmer.findValue("below").asInt()).isEqualTo(7);
    assertThat(lehmer.findValue("above").asInt()).isEqualTo(7);
    // These two are from NumPy: the larger gap at each step, and a search of all short vectors.
    assertThat(lehmer.findValue("distance").asDouble()).isCloseTo(0.0446, within(0.0001));
    assertThat(lehmer.findValues("nu_squared").get(4).asInt()).isEqualTo(268);
    assertThat(lehmer.findValuesAsText("weak")).endsWith("false", "true");
  }

  @Test
  void aSmallMultiplierFailsThoughItsPeriodIsFull() {
    Cli cli = Cli.stride("rng-test", "--multiplier", 7, "--streams", 16);
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out())
        .contains("pass  period", "FAIL  spectral", "FAIL  extremes", "FAIL  kolmogorov-smirnov");
  }

  @Test
  void aSeedOutsideTheCycleIsBadInput() {
    Cli cli = Cli.stride("rng-test", "--generator", "lehmer", "--seed", 0);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("--seed: 0 is out of range");
  }
}
