package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("conformance")
class CloudletConformanceTest {
  /** The reference's columns, from the third on. */
  private static final List<String> COLUMNS =
      List.of(
          "response_time system",
          "response_time system 1",
          "response_time system 2",
          "population system",
          "population cloudlet 1",
          "population cloudlet 2",
          "offloaded_share system 1",
          "offloaded_share system 2",
          "evicted_share system 2");

  /** The columns after these hold figures so near 0 that no run pins them to 0.5%. */
  private static final int LARGE_COLUMNS = 5;

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "fig20",
          "",
          "sec4.2",
          " --set arrivals=[6/s,6.25/s] --set cloudlet.rates=[0.45/s,0.27/s]");

  private final Path scenario = Cli.shared("scenarios/cloudlet.yaml");

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"fig20", "sec4.2"})
  void theChainMatchesTheReferenceAtEveryThreshold(String parameters) throws IOException {
    for (String[] row : reference(parameters)) {
      Map<String, Double> solved =
          Figures.solved(
              scenario, "--set cloudlet.threshold=" + row[1] + PARAMETERS.get(parameters));
      for (int i = 0; i < COLUMNS.size(); i++) {
        assertThat(solved.get(COLUMNS.get(i)))
            .as("%s at S = %s", COLUMNS.get(i), row[1])
            .isCloseTo(Double.parseDouble(row[i + 2]), within(1e-8));
      }
    }
  }

  @Test
  void aSweepMatchesTheReferenceAtEveryThresholdAndFindsTwentyBest() throws IOException {
    String options = "--vary cloudlet.threshold=0..20 --set warmup=100s --set end=200000s";
    JsonNode sweep = Cli.json("sweep", scenario, temp, options).json();
    for (String[] row : reference("fig20")) {
      Map<String, Double> run = Figures.of(sweep.get("points").get(Integer.parseInt(row[1])));
      for (int i = 0; i < COLUMNS.size(); i++) {
        double exact = Double.parseDouble(row[i + 2]);
        assertThat(run.get(COLUMNS.get(i)))
            .as("%s at S = %s", COLUMNS.get(i), row[1])
            .isCloseTo(exact, within(0.005 * (i < LARGE_COLUMNS ? exact : Math.max(1, exact))));
      }
    }
    String best =
        "SELECT \"cloudlet.threshold\" FROM {metrics} WHERE name = 'response_time'"
            + " AND scope = 'system' AND class IS NULL ORDER BY value LIMIT 1";
    assertThat(Cli.duckNumber(sweep, best)).isEqualTo(20);
  }

  @Test
  void theReferenceScenarioRunsAsItIs() {
    assertThat(Cli.metric(Cli.run(scenario, temp, ""), "response_time"))
        .isCloseTo(3.41451, withinPercentage(0.5));
  }

  private static List<String[]> reference(String parameters) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Cli.shared("reference/cloudlet/exact.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals(parameters))
            .toList();
    assertThat(rows).hasSize(21);
    return rows;
  }
}
