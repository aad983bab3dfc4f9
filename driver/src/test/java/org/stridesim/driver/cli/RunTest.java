package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  private static final Path SEARCH = Cli.example("config-a.yaml");
  private static final String SHORT = "--set warmup=0s --set workload.queries=2000 ";

  /** The search model reduced to one queue. */
  private static final String QUEUE =
      """
      model: search
      warmup: 50s
      workload:
        queries: 300000
        rate: 50/s
        popularity: {zipf: 1, distinct: 10}
      front: {replicas: 1, route: 0ms, merge: 0ms}
      cache: {partitions: 1, replicas: 1, entries: 0, lookup: 0ms}
      index: {partitions: 1, replicas: 1, service: exp(10ms)}
      network: {latency: 0ms}
      """;

  @TempDir Path temp;
  @TempDir Path inputs;

  private Path queue() throws IOException {
    return Files.writeString(inputs.resolve("queue.yaml"), QUEUE);
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 1, 0.02", // M/M/1: 1 / (100 - 50).
    "--set index.service=10ms, 0.015", // M/D/1, by Pollaczek and Khinchine.
    "--set index.cores=2 --set workload.rate=100/s, 0.013333", // M/M/2: 0.01 / (1 - 0.5^2).
    "--set index.partitions=2, 0.02875", // A two-way fork-join: (12 - 0.5) / 8 times M/M/1.
    "--set network.latency=1ms --window 2s --transport threads, 0.024" // Four messages.
  })
  void meanResponseMatchesQueueingTheory(String options, double mean) throws IOException {
    assertThat(Cli.metric(Cli.run(queue(), temp, options), "response_time"))
        .isCloseTo(mean, withinPercentage(2));
  }

  @Test
  void theCacheEvictsTheLeastRecentlyUsedQuery() throws IOException {
    Path log = Files.writeString(inputs.resolve("log.txt"), "a\nb\n A \nc\nb\n-\nc\na\n");
    JsonNode run =
        Cli.run(
            queue(),
            temp,
            "--set workload.popularity= --set workload.queries= --set warmup=0s --set"
                + " index.service=0ms --set cache.entries=2 --set workload.log="
                + log);
    assertThat(Cli.duck(run, "select query from {traces} where cache_hit order by 1"))
        .containsExactly(List.of(2L), List.of(5L));
  }

  @Test
  void arrivalsFollowARateThatChanges() throws IOException {
    String count = "select count(*) from {traces} where arrival between ";
    String open =
        "--set workload.queries=40000 --set index.service=0ms --set workload.rate= --set"
            + " workload.rate.";
    JsonNode steps =
        Cli.run(queue(), temp, open + "steps=[{at:\t0s,rate:\t100/s},{at:\t100s,rate:\t300/s}]");
    assertThat(Cli.duckNumber(steps, count + "0 and 100")).isCloseTo(10_000, withinPercentage(3));
    assertThat(Cli.duckNumber(steps, count + "100 and 150")).isCloseTo(15_000, withinPercentage(3));
    // The rate climbs from 100 to 500 in 50 s and falls again, so it averages 200 in each first 25
    // s.
    JsonNode daily =
        Cli.run(queue(), temp, open + "daily=[100/s,500/s] --set workload.rate.period=100s");
    assertThat(Cli.duckNumber(daily, count + "100 and 125")).isCloseTo(5_000, withinPercentage(4));
    assertThat(Cli.duckNumber(daily, count + "25 and 75")).isCloseTo(20_000, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--window 500ms --partitions 2"})
  void theTablesAgreeWithTheSummary(String engine) throws IOException {
    JsonNode run = Cli.run(SEARCH, temp, SHORT + engine);
    double events = run.get("events").asDouble();
    assertThat(Cli.duckNumber(run, "select sum(events) from {nodes}")).isEqualTo(events);
    assertThat(Cli.duckNumber(run, "select sum(events) from {supersteps}")).isEqualTo(events);
    assertThat(Cli.duckNumber(run, "select count(distinct lp) from {nodes}")).isEqualTo(640);
    assertThat(Cli.duckNumber(run, "select avg(response_time) from {traces}"))
        .isCloseTo(Cli.metric(run, "response_time"), within(1e-12));
    assertThat(Cli.duckNumber(run, "select avg(value) from {series} where name = 'throughput'"))
        .isCloseTo(
            Cli.duckNumber(run, "select value from {metrics} where name = 'throughput'"),
            within(1e-6));
    Path manifest = Path.of(run.get("out").asText(), "run.json");
    JsonNode stored = new ObjectMapper().readTree(manifest.toFile());
    assertThat(stored.get("format_version").asInt()).isEqualTo(1);
    Path again = Files.writeString(inputs.resolve("again.yaml"), stored.get("scenario").toString());
    assertThat(Cli.run(again, temp, "").get("digest")).isEqualTo(run.get("digest"));
  }

  @Test
  void sqlReadsAFolderWhoseNameLooksLikeAPattern() {
    Path out = temp.resolve("it's [a] {b}*");
    assertThat(Cli.stride("run", SEARCH, "--set", "workload.queries=100", "--out", out).status())
        .isZero();
    JsonNode rows = Cli.stride("sql", out, "SELECT count(*) AS n FROM traces", "--json").json();
    assertThat(rows.get(0).get("n").asInt()).isEqualTo(100);
    Cli wrong = Cli.stride("sql", out, "SELECT * FROM trace");
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("`trace`", "traces").doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({"100/s, true", "150/s, true", "90/s, false"})
  void aServiceAtFullLoadGetsAWarning(String rate, boolean warned) throws IOException {
    Cli cli =
        Cli.json("run", queue(), temp, "--set workload.queries=30000 --set workload.rate=" + rate);
    assertThat(cli.status()).isZero();
    assertThat(cli.err().contains("service 'index'") && cli.err().contains("no steady state"))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replicas: 1, service | replica: 1, service | queue.yaml:9:24 | did you mean 'replicas'",
        "exp(10ms) | exp(10) | queue.yaml:9: | unit",
        "queries: 300000 | queries: -5 | queue.yaml:4:12 | workload.queries",
        "popularity: {zipf: 1, distinct: 10} | log: gone.log | queue.yaml:6:8 | gone.log",
        "warmup: 50s | engine: {protocol: conservative} | queue.yaml:2: | use timewarp",
        "model: search | model: serch | queue.yaml:1:8 | search"
      })
  void badInputNamesItsPlaceAndLeavesNoFolder(String good, String bad, String place, String mend)
      throws IOException {
    Path file = Files.writeString(inputs.resolve("queue.yaml"), QUEUE.replace(good, bad));
    Cli cli = Cli.json("run", file, temp, "");
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(place, mend).doesNotContain("\tat ");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aResultIsNeverOverwritten() throws IOException {
    Files.writeString(temp.resolve("run.json"), "mine");
    Cli cli = Cli.stride("run", SEARCH, "--out", temp);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(temp.resolve("run.json")).hasContent("mine");
  }

  @Test
  void theProgressBarShowsTheTimeLeft() {
    assertThat(Terminal.bar(0.25, 10)).contains("[######---", "25%", "30 s left");
  }

  @Test
  void theSummaryOfALargeNetShowsEveryNode() throws IOException {
    StringBuilder ring =
        new StringBuilder(
            "model: queueing\nduration: 500s\nclasses: {a: {start: {p0: 5}}}\nnodes:\n");
    for (int i = 0; i < 20; i++) {
      ring.append("  p%d: {type: place}\n".formatted(i));
    }
    for (int i = 0; i < 20; i++) {
      ring.append(
          "  t%d: {type: transition, delay: exp(1s), takes: p%d, gives: p%d}\n"
              .formatted(i, i, (i + 1) % 20));
    }
    Path net = Files.writeString(temp.resolve("ring.yaml"), ring);
    String summary = Cli.stride("run", net, "--out", temp.resolve("ring")).out();
    for (int i = 0; i < 20; i++) {
      assertThat(summary)
          .containsPattern("firing_throughput +t" + i + " ")
          .contains(" p" + i + " ");
    }
    assertThat(summary).contains("more in the metrics table");
  }
}
