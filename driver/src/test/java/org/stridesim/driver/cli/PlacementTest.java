package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  @TempDir Path temp;
  private Path scenario;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario =
        Files.writeString(
            temp.resolve("s.yaml"),
            "{model: phold, lps: 60, events: 8, remote: 0.5, lookahead: 0.5s, mean: 1s, end: 40s}");
  }

  private static Path fileOf(JsonNode result, String name) {
    return Path.of(result.get("out").asText(), name);
  }

  @ParameterizedTest
  @CsvSource({"round-robin,false", "random,false", "hash,false", "bisection,true", "spectral,true"})
  void noPlacementChangesAnExactRunAndOnlyMeasuredTrafficIsStored(String name, boolean measures) {
    JsonNode placed = Cli.run(scenario, temp, "--partitions 3 --placement " + name);
    assertThat(placed.get("digest")).isEqualTo(Cli.run(scenario, temp, "").get("digest"));
    assertThat(Files.exists(fileOf(placed, "traffic"))).isEqualTo(measures);
  }

  @Test
  void scoresAgreeWithWhatAnotherReaderFindsInTheTables() {
    JsonNode result = Cli.json("partition", scenario, temp, "--partitions 4").json();
    assertThat(result.get("placements")).hasSize(5);
    for (JsonNode score : result.get("placements")) {
      String owners =
          "(SELECT * FROM {owners} WHERE placement = '" + score.get("name").asText() + "')";
      assertThat(score.get("cut").asDouble())
          .isEqualTo(
              Cli.duckNumber(
                  result,
                  "WITH o AS "
                      + owners
                      + " SELECT sum(messages) FROM {traffic} JOIN o a ON a.lp = src"
                      + " JOIN o b ON b.lp = dst WHERE a.owner <> b.owner"));
      assertThat(score.get("balance").asDouble())
          .isEqualTo(
              Cli.duckNumber(
                  result,
                  "SELECT max(n) / avg(n) FROM (SELECT sum(events) n FROM "
                      + owners
                      + " GROUP BY owner)"));
    }
  }

  @Test
  void stragglersAreThoseOfASyncRunWithThatPlacement() {
    String options = "--partitions 4 --placement hash --protocol sync --window 2s";
    assertThat(
            Cli.json("partition", scenario, temp, options)
                .json()
                .at("/placements/0/stragglers")
                .asLong())
        .isPositive()
        .isEqualTo(Cli.run(scenario, temp, options).get("stragglers").asLong());
  }

  @Test
  void aWrittenPlacementRunsAsTheComputedOneDoesAndSetsThePartitions() {
    JsonNode result =
        Cli.json("partition", scenario, temp, "--partitions 3 --placement spectral").json();
    JsonNode read = Cli.run(scenario, temp, "--placement " + fileOf(result, "spectral.part"));
    JsonNode computed = Cli.run(scenario, temp, "--partitions 3 --placement spectral");
    String owners = "SELECT owner FROM {nodes} ORDER BY lp";
    assertThat(read.get("partitions").asInt()).isEqualTo(3);
    assertThat(Cli.duck(read, owners))
        .isEqualTo(Cli.duck(computed, owners))
        .isEqualTo(Cli.duck(result, "SELECT owner FROM {owners} ORDER BY lp"));
  }

  @Test
  void aWrittenGraphScoresAsTheModelDid() {
    JsonNode model =
        Cli.json("partition", scenario, temp, "--partitions 3 --placement bisection").json();
    String both = "--placement bisection," + fileOf(model, "bisection.part");
    JsonNode graph = Cli.json("partition", fileOf(model, "traffic.graph"), temp, both).json();
    assertThat(graph.get("placements"))
        .hasSize(2)
        .allSatisfy(score -> assertThat(score.get("cut")).isEqualTo(model.at("/placements/0/cut")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--placement spectrl | did you mean 'spectral'?",
        "--placement hash,random | a run has one placement",
        "--placement missing.part | missing.part: no such file",
        "--placement hash, | is not one of round-robin"
      })
  void aPlacementThatCannotBeMeantIsRefused(String options, String message) {
    Cli refused = Cli.json("run", scenario, temp, options);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }

  @Tag("conformance")
  @ParameterizedTest
  @ValueSource(strings = {"stage", "gang"})
  void aSurveyOnSparkFindsTheTrafficAndPlacementThatOneOnThreadsDoes(String transport) {
    String options = "--set end=8s --partitions 2 --placement bisection";
    JsonNode threads = Cli.run(scenario, temp, options);
    JsonNode spark =
        Cli.run(scenario, temp, options + " --master local[2] --transport " + transport);
    for (String query :
        List.of("SELECT * FROM {traffic} ORDER BY ALL", "SELECT owner FROM {nodes} ORDER BY lp")) {
      assertThat(Cli.duck(spark, query)).isNotEmpty().isEqualTo(Cli.duck(threads, query));
    }
  }

  @Test
  void aSequentialRunSaysThatItUsesNoPlacement() {
    assertThat(
            Cli.run(scenario, temp, "--protocol sequential --placement spectral")
                .get("notes")
                .toString())
        .contains("placement is not used");
  }
}
