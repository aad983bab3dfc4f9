package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloudletTest {
  private static final Path EXAMPLE = Cli.example("cloudlet.yaml");

  @TempDir Path temp;

  @Test
  void oneServerIsSolvedAsByHand() {
    // With all rates 1, the server holds class 1 for 1/2 of the time, and class 2 for 1/6.
    Map<String, Double> solved =
        Figures.solved(
            EXAMPLE,
            "--set arrivals=[1/s,1/s] --set cloudlet.servers=1 --set cloudlet.threshold=1"
                + " --set cloudlet.rates=[1/s,1/s] --set cloud.rates=[1/s,1/s]"
                + " --set cloudlet.victim=random");
    assertThat(solved.get("offloaded_share system 1")).isCloseTo(1.0 / 2, within(1e-12));
    assertThat(solved.get("population cloudlet 2")).isCloseTo(1.0 / 6, within(1e-12));
    assertThat(solved.get("evicted_share system 2")).isCloseTo(1.0 / 6, within(1e-12));
    assertThat(solved.get("evicted_response_time system 2"))
        .isCloseTo(0.5 + 0.8 + 1, within(1e-12));
  }

  @Test
  void classOneSeesErlangsLossFormulaEvenWhereProbabilitiesSpanMoreThanADouble() {
    double blocked = 1;
    for (int servers = 1; servers <= 2000; servers++) {
      blocked = 2000 * blocked / (servers + 2000 * blocked);
    }
    Map<String, Double> solved =
        Figures.solved(EXAMPLE, "--set arrivals=[900/s,1/s] --set cloudlet.servers=2000");
    assertThat(solved.get("offloaded_share system 1")).isCloseTo(blocked, within(1e-12));
  }

  @Test
  void everySolvedMetricIsSimulatedUnderBothGenerators() {
    String small =
        "--set cloudlet.servers=8 --set cloudlet.threshold=7 --set cloudlet.victim=random"
            + " --set end=40000s --set arrivals=[2.5/s,3/s]";
    Map<String, Double> solved = Figures.solved(EXAMPLE, small);
    for (String generator : List.of("splitmix", "lehmer")) {
      Map<String, Double> run =
          Figures.of(Cli.run(EXAMPLE, temp, small + " --set random=" + generator));
      solved.forEach(
          (key, value) -> assertThat(run.get(key)).as(key).isCloseTo(value, withinPercentage(4)));
      assertThat(run.get("flow_imbalance system")).isZero();
    }
  }

  @Test
  void everyProtocolGivesOneDigest() {
    String digest = Cli.run(EXAMPLE, temp, "--set end=2000s").get("digest").asText();
    for (String protocol : List.of("conservative", "timewarp")) {
      JsonNode run = Cli.run(EXAMPLE, temp, "--set end=2000s --protocol " + protocol);
      assertThat(run.get("digest").asText()).isEqualTo(digest);
    }
  }

  @Test
  void aLehmerStreamThatRunsOutIsWarnedOf() {
    JsonNode run =
        Cli.run(
            EXAMPLE,
            temp,
            "--set end=6000s --set random.generator=lehmer --set random.streams=65536");
    assertThat(run.get("warnings").toString()).contains("ran into the next");
  }

  @Test
  void whatCannotBeSolvedIsRefusedWithTheReason() {
    assertThat(Cli.stride("solve", EXAMPLE, "--set", "cloudlet.threshold=21").err())
        .contains("cloudlet.threshold: is above the 20 servers");
    assertThat(Cli.stride("solve", EXAMPLE, "--set", "cloudlet.treshold=2").err())
        .contains("did you mean 'threshold'");
    Cli phold = Cli.stride("solve", Cli.example("phold-small.yaml"));
    assertThat(phold.status()).isEqualTo(2);
    assertThat(phold.err()).contains("phold has no analytic solution");
  }
}
