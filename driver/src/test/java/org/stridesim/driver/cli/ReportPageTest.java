package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.plan.Bakery;

@Tag("conformance")
class ReportPageTest {
  private static final Path SEARCH = Cli.example("search.yaml");

  @TempDir Path temp;

  @Test
  void scoredPlacementsAreRefusedRatherThanShownAsAnEmptyPage() {
    String options = "--partitions 2 --placement hash --set workload.queries=500";
    JsonNode scores = Cli.json("partition", Cli.example("shards.yaml"), temp, options).json();
    Cli report = Cli.stride("report", scores.get("out").asText());
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains("'partition'", "stride sql");
  }

  private Browser report(JsonNode result) throws IOException, InterruptedException {
    JsonNode report = Cli.stride("report", result.get("out").asText(), "--json").json();
    Browser page = Browser.open(Path.of(report.get("out").asText()), temp);
    assertThat(page.main()).doesNotContain("NaN", "undefined", "[object");
    return page;
  }

  @Test
  void aRunShowsItsAnswerAndThenEveryChart() throws Exception {
    JsonNode run = Cli.run(SEARCH, temp, "--transport threads");
    Browser page = report(run);
    long p99 = Math.round(1000 * Cli.metric(run, "response_time_p99"));
    assertThat(page.answer()).startsWith("99% of responses take under " + p99 + " ms");
    assertThat(page.main()).contains("The bottleneck is index");
    assertThat(page.charts())
        .containsSubsequence(
            "Distribution", "The tail", "Response time", "By node", "Window W", "Stragglers");
  }

  @Test
  void aModelWithoutLatencyHasAPageAndUsersTextStaysText() throws Exception {
    Path out = temp.resolve("</script><b>$1{{style}}");
    Path phold = Cli.example("phold-small.yaml");
    Browser page =
        report(Cli.stride("run", phold, "--set", "end=10s", "--out", out, "--json").json());
    assertThat(page.answer()).matches("Throughput: 1,0\\d\\d/s.");
    assertThat(page.main()).contains("&lt;/script&gt;&lt;b&gt;$1{{style}}").doesNotContain("<b>");
  }

  @Test
  void aDelayIsNoBottleneck() throws Exception {
    Path network =
        Files.writeString(
            temp.resolve("network.yaml"),
            """
            model: queueing
            classes: {users: {population: 1, reference: think}}
            nodes:
              think: {type: delay, service: exp(4s), to: cpu}
              cpu: {service: exp(1s), to: think}
            """);
    assertThat(report(Cli.run(network, temp, "")).main())
        .contains("The bottleneck is cpu", "include the time at think", "utilization</td><td>cpu")
        .doesNotContain("utilization</td><td>think");
  }

  @Test
  void aJoinIsNoBottleneck() throws Exception {
    Path network =
        Files.writeString(
            temp.resolve("network.yaml"),
            """
            model: queueing
            samples: 2000
            nodes:
              in: {type: source, arrivals: 1/s, to: split}
              split: {type: fork, to: [link, cpu]}
              link: {type: delay, service: 20s, to: both}
              cpu: {service: exp(0.5s), to: both}
              both: {type: join, to: out}
              out: {type: sink}
            """);
    assertThat(report(Cli.run(network, temp, "")).main()).contains("The bottleneck is cpu");
  }

  @Test
  void aModelOfOnesOwnIsShownAsItDeclares() throws Exception {
    Path bakery = Files.writeString(temp.resolve("bakery.yaml"), Bakery.SCENARIO);
    Browser page = report(Cli.run(bakery, temp, ""));
    assertThat(page.answer())
        .matches("99% of responses take under [\\d.]+ s; the mean is 1.\\d+ s.");
    assertThat(page.main()).contains("The bottleneck is hearth", "500 g");
    assertThat(report(Cli.run(bakery, temp, "--set model=plain-bakery")).main())
        .contains("500 s")
        .doesNotContain("bottleneck");
  }

  @Test
  void aComparisonShowsEachProtocol() throws Exception {
    Browser page =
        report(Cli.json("compare", SEARCH, temp, "--protocols wave --transport threads").json());
    assertThat(page.answer()).contains("wave", "with errors of up to");
    assertThat(page.main()).contains("<td>sequential</td>", "<td>wave</td>");
    assertThat(page.charts()).contains("Speed-up", "Error", "The tail", "Response time p99");
  }

  @Test
  void aSweepNamesItsBestAndWorstPoints() throws Exception {
    String grid =
        "--set workload.queries=4000 --vary index.replicas=4,8 --vary workload.rate=50/s,100/s";
    Browser page = report(Cli.json("sweep", Cli.example("shards.yaml"), temp, grid).json());
    assertThat(page.answer()).startsWith("Response time p99 ranges from");
    assertThat(page.main())
        .contains(
            "lowest with index.replicas = 8",
            "highest with index.replicas = 4, workload.rate = 100/s");
    assertThat(page.charts())
        .contains("Response time p99", "Utilisation of the bottleneck", "The tail");
  }

  @Test
  void aPlanGivesItsNodes() throws Exception {
    String question = "--set workload.queries=4000 --slo p99<300ms --vary index.replicas";
    JsonNode plan = Cli.json("plan", Cli.example("shards.yaml"), temp, question).json();
    Browser page = report(plan);
    assertThat(page.answer()).endsWith(": " + plan.get("nodes") + " nodes.");
    assertThat(page.main()).contains("<td>meets</td>");
    assertThat(page.charts()).contains("Response time p99");
  }

  @Test
  void aReportReplacesOnlyAReport() throws IOException {
    String folder = Cli.run(Cli.example("replay.yaml"), temp, "").get("out").asText();
    assertThat(Cli.stride("report", folder).status()).isZero();
    assertThat(Cli.stride("report", folder).status()).isZero();
    Path notes = Files.writeString(temp.resolve("notes.html"), "mine");
    assertThat(Cli.stride("report", folder, "--out", notes).status()).isEqualTo(2);
    assertThat(notes).hasContent("mine");
    assertThat(Cli.stride("report", temp).err()).contains("has no run.json");
  }
}
