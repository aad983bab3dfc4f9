package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("conformance")
class CalibrateTest {
  private static final Path QUIET = Cli.ROOT.resolve("data/solr/quiet.log.gz");
  private static final Path BUSY = Cli.ROOT.resolve("data/solr/busy.log.gz");

  @TempDir static Path temp;
  private static JsonNode fit;
  private static Path scenario;

  @BeforeAll
  static void calibrate() {
    fit =
        Cli.json("calibrate", QUIET, temp, "--hosts 1 --cores 1 --cpu 24% --check " + BUSY).json();
    scenario = Path.of(fit.get("out").asText(), "scenario.yaml");
  }

  @Test
  void theBacktestHasEachLogsFiguresAndTheModelHoldsItsOwn() {
    assertThat(fit.get("backtest").findValuesAsText("log"))
        .containsOnly("fitted", BUSY.toString())
        .hasSize(8);
    for (int row = 0; row < 3; row++) {
      assertThat(fit.get("backtest").get(row).get("error").asDouble()).isBetween(-0.15, 0.15);
    }
    assertThat(Cli.duckNumber(fit, "SELECT count(*) FROM {backtest}")).isEqualTo(8);
    // The utilisation law.
    assertThat(fit.get("saturation").asDouble() * 0.24)
        .isCloseTo(fit.at("/backtest/0/rate").asDouble(), withinPercentage(1));
  }

  @Test
  void theScenarioTakesOtherLogsRatesAndSpeeds() {
    double rate = fit.at("/backtest/0/rate").asDouble();
    Map<String, Double> loads =
        Map.of(
            "",
            1.0,
            "--set workload.speedup=2",
            2.0,
            "--set workload.rate=" + 3 * rate + "/s",
            3.0,
            "--set hosts.speed=2",
            0.5,
            "--set workload.log=" + BUSY,
            fit.at("/backtest/4/rate").asDouble() / rate);
    loads.forEach(
        (keys, load) ->
            assertThat(Cli.metric(Cli.run(scenario, temp, keys), "utilization"))
                .as(keys)
                .isCloseTo(0.24 * load, withinPercentage(12)));
  }

  @Test
  void aPlanAnswersInHostsAndSaysWhatOtherCostsWouldNeed() throws Exception {
    JsonNode plan =
        Cli.json(
                "plan",
                scenario,
                temp,
                "--set workload.speedup=10 --slo utilization<70% --replications 4")
            .json();
    // 2.4 cores of work, or 1.92 and 2.88.
    assertThat(plan.at("/answer/hosts.count").asInt()).isEqualTo(4);
    assertThat(plan.get("nodes").asInt()).isEqualTo(4);
    assertThat(plan.at("/sensitivity/0/nodes").asInt()).isBetween(3, 4);
    assertThat(plan.at("/sensitivity/1/nodes").asInt()).isEqualTo(5);
    assertThat(plan.at("/changes/0/today").asInt()).isEqualTo(1);
    Browser page = report(plan);
    assertThat(page.main()).contains("The answer beside today", "If the costs drift", "limit: 70%");
  }

  @Test
  void aPlanKeepsACopyForEachLostHostAndObeysBounds() {
    JsonNode plan =
        Cli.json(
                "plan",
                scenario,
                temp,
                "--slo p99<500ms --down 1 --replications 4 --vary hosts.count --vary"
                    + " collections.two.shards=3..3")
            .json();
    assertThat(plan.at("/answer/collections.two.shards").asInt()).isEqualTo(3);
    assertThat(plan.at("/answer/collections.two.replicas").asInt()).isEqualTo(2);
    assertThat(Cli.metric(plan, "partial_rate")).isZero();
  }

  @Test
  void theReportDrawsLatencyAgainstLoad() throws Exception {
    Browser page = report(fit);
    assertThat(page.answer()).startsWith("It saturates at about");
    assertThat(page.charts()).contains("Response time", "Response time p99");
    assertThat(page.main()).contains("Checked logs", "What was assumed");
  }

  private static Browser report(JsonNode result) throws Exception {
    return Browser.open(
        Path.of(
            Cli.stride("report", result.get("out").asText(), "--json").json().get("out").asText()),
        temp);
  }

  @ParameterizedTest
  @CsvSource({
    "--hosts 0 --cores 1, --hosts",
    "--hosts 1 --cores 1 --cpu 50, --cpu",
    "--hosts 1 --cores 1 --cpu 5%, --cpu: is 5%",
    "--hosts 9 --cores 1, --hosts is 9",
    "--hosts 1 --cores 1 --check absent.log, absent.log"
  })
  void badInputLeavesNothingBehind(String options, String message) {
    Path out = temp.resolve("refused");
    Cli said =
        Cli.stride(
            Stream.concat(
                    Stream.of("calibrate", QUIET, "--out", out), Stream.of(options.split(" ", -1)))
                .toArray());
    assertThat(said.status()).isEqualTo(2);
    assertThat(said.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  /**
   * Each is told only the other phase's queries and CPU a query. docs/performance.md also has the
   * pairs that miss.
   */
  @ParameterizedTest
  @CsvSource({
    "two-20, two-50",
    "two-20, two-85",
    "two-50, two-20",
    "two-50, two-85",
    "two-70, two-20",
    "two-85, two-20",
    "two-85, two-70",
    "four-50, four-75"
  })
  void aRealClusterIsPredictedAtOtherLoads(String fitted, String predicted) throws IOException {
    JsonNode own = facts(fitted);
    JsonNode other = facts(predicted);
    JsonNode real =
        Cli.json(
                "calibrate",
                log(fitted),
                temp,
                "--hosts 1 --cores 1 --cpu " + cpuPer("seconds", own))
            .json();
    JsonNode runs =
        Cli.json(
                "sweep",
                Path.of(real.get("out").asText(), "scenario.yaml"),
                temp,
                "--replications 24 --set workload.log="
                    + log(predicted)
                    + " --set hosts.speed="
                    + cpuPer("queries", own) / cpuPer("queries", other))
            .json();
    for (String figure : List.of("mean", "p50", "p95")) {
      String name = "response_time" + (figure.equals("mean") ? "" : "_" + figure);
      // QTime is rounded down.
      assertThat(
              1000
                  * Cli.duckNumber(runs, "SELECT value FROM {metrics} WHERE name = '" + name + "'"))
          .as(figure)
          .isCloseTo(
              other.get("qtime_ms").get(figure).asDouble() + 0.5,
              withinPercentage(cpuPer("seconds", other) <= 0.7 ? 15 : 30));
    }
  }

  private static Path log(String phase) {
    return Cli.shared("reference/solr/" + phase + "/solr.log.gz");
  }

  private static JsonNode facts(String phase) throws IOException {
    return new ObjectMapper().readTree(log(phase).resolveSibling("facts.json").toFile());
  }

  private static double cpuPer(String what, JsonNode facts) {
    return facts.get("server_cpu_seconds").asDouble() / facts.get(what).asDouble();
  }
}
