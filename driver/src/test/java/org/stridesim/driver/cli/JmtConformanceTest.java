package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JMT's own files, run unchanged, against the figures that JMT gave for them. */
@Tag("conformance")
class JmtConformanceTest {
  @TempDir Path temp;

  private record Row(String file, String key, double mean, double low, double high) {
    static Row parse(String line) {
      String[] cells = line.split("\t", -1);
      String name = cells[1].toLowerCase(Locale.ROOT).replace(' ', '_');
      String key = name + " " + (cells[2].isEmpty() ? "system" : cells[2]) + " " + cells[3];
      return new Row(
          cells[0],
          key.strip(),
          Double.parseDouble(cells[4]),
          Double.parseDouble(cells[5]),
          Double.parseDouble(cells[6]));
    }

    boolean isMetBy(JsonNode metric) {
      return Math.abs(metric.get("value").asDouble() - mean) <= 0.05 * mean
          || (metric.get("low").asDouble() <= high && metric.get("high").asDouble() >= low);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyFigureIsWithinFivePercentOrWithinTheTwoIntervals() throws IOException {
    return eachFile("jmt", "", this::checkRun);
  }

  @TestFactory
  Stream<DynamicTest> soAreThoseOfPetriNetsAndJmvaModels() throws IOException {
    return eachFile("jmt-more", "", this::checkRun);
  }

  @TestFactory
  Stream<DynamicTest> jmvaModelsAreSolvedToOnePartInAMillion() throws IOException {
    return eachFile(
        "jmt-more",
        ".jmva",
        (file, rows) -> {
          Map<String, Double> solved = Figures.solved(file, "");
          rows.forEach(
              row ->
                  assertThat(solved.get(row.key()))
                      .as(row.key())
                      .isCloseTo(row.mean(), within(1e-6 * Math.min(1, row.mean()))));
        });
  }

  private static Stream<DynamicTest> eachFile(
      String name, String ending, BiConsumer<Path, List<Row>> check) throws IOException {
    Path folder = Cli.shared("reference/" + name);
    Map<String, List<Row>> byFile =
        Files.readAllLines(folder.resolve("expected.tsv")).stream()
            .skip(1)
            .map(Row::parse)
            .filter(row -> row.file().endsWith(ending))
            .collect(Collectors.groupingBy(Row::file, TreeMap::new, Collectors.toList()));
    return byFile.entrySet().stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getKey(),
                    () -> check.accept(folder.resolve(file.getKey()), file.getValue())));
  }

  private void checkRun(Path file, List<Row> rows) {
    Map<String, JsonNode> metrics = new HashMap<>();
    Cli.run(file, temp, "")
        .get("metrics")
        .forEach(metric -> metrics.put(Figures.keyOf(metric), metric));
    assertThat(metrics).containsKeys(rows.stream().map(Row::key).toArray(String[]::new));
    assertThat(rows).allMatch(row -> row.isMetBy(metrics.get(row.key())), "are met");
  }

  @ParameterizedTest
  @CsvSource({
    "bursty_map_mmpp_phase_type, class parallelism",
    "distributions_catalogue, Replayer's file"
  })
  void whatCannotBeSimulatedIsRefusedByName(String model, String cause) {
    Cli refused = Cli.json("run", Cli.shared("reference/jmt/" + model + ".jsimg"), temp, "");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }
}
