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
import org.junit.jupiter.params.provider.CsvSource;

class JmvaTest {
  private static final Path OFFICE = Cli.example("office.jmva");
  private static final Path MIXED =
      Cli.ROOT.resolve("driver/src/test/resources/fuzz/scenarios/every-station.jmva");

  @TempDir Path temp;

  private Path edited(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsPattern(from);
    return Files.writeString(temp.resolve("edited.jmva"), text.replaceFirst(from, to));
  }

  /**
   * The demands are 4, 1, and 2 or 1. So the states of one job weigh 7 in all, and those of two 8 +
   * 1 + 2 with both at one station, and 4 + 8 + 2 apart.
   */
  @Test
  void theSolutionIsThatOfTheStatesWeights() {
    Map<String, Double> solved = Figures.solved(OFFICE, "");
    Map.of(
            "system_throughput system",
            7 / 25.0,
            "throughput Processor",
            4 * 7 / 25.0,
            "utilization Disk",
            12 / 25.0,
            "residence_time Disk Clerks",
            14 / 7.0)
        .forEach(
            (key, value) -> assertThat(solved.get(key)).as(key).isCloseTo(value, within(1e-10)));
  }

  @Test
  void aCycleIsOneVisitToTheReferenceStation() throws IOException {
    assertThat(
            Figures.solved(edited(OFFICE, "refStation=\"Desks", "refStation=\"Disk"), "")
                .get("system_response_time system"))
        .isCloseTo(2 / (0.5 * 7 / 25), within(1e-9));
  }

  @Test
  void referenceStationsGoByOrderWhereTheirClassesAreSpelledOtherwise() throws IOException {
    Path file =
        edited(OFFICE, "name=\"Clerks\" refStation=\"Desks", "name=\"1\" refStation=\"Disk");
    assertThat(Figures.solved(file, "").get("system_response_time system"))
        .isCloseTo(2 / (0.5 * 7 / 25), within(1e-9));
  }

  @Test
  void roundedLoadDependentTimesFollowTheFirstClassWithAWarning() throws IOException {
    Path file = edited(MIXED, "2;1;0.5", "2;1.0001;0.4999");
    assertThat(Figures.solved(file, "")).isEqualTo(Figures.solved(MIXED, ""));
    assertThat(Cli.stride("solve", file).err()).contains("in proportion only to within 1%");
  }

  @Test
  void prioritiesChangeNothingWithoutAStationThatObeysThem() throws IOException {
    Path file = edited(MIXED, "\"1\" priority=\"0\"", "\"1\" priority=\"2\"");
    assertThat(Figures.solved(file, "")).isEqualTo(Figures.solved(MIXED, ""));
    assertThat(Cli.stride("solve", file).err()).contains("priorities have no effect");
  }

  @Test
  void aSolutionSaysThatItLeavesOutTheWhatIfAnalysis() {
    assertThat(Cli.stride("solve", OFFICE).out()).contains("base point only");
  }

  @Tag("conformance")
  @Test
  void aMixedModelKeepsItsVisitsAndRunsAsItIsSolvedAndConverted() {
    Map<String, Double> solved = Figures.solved(MIXED, "");
    assertThat(solved.get("throughput Source Web")).isCloseTo(0.05, within(1e-12));
    assertThat(solved.get("throughput Disk no. 1 A") / solved.get("system_throughput system A"))
        .isCloseTo(0.25, within(1e-10));
    assertThat(solved.get("throughput Disk no. 1 B") / solved.get("system_throughput system B"))
        .isCloseTo(3, within(1e-10));
    Path yaml = temp.resolve("mixed.yaml");
    assertThat(Cli.stride("convert", MIXED, "--out", yaml).err())
        .contains("'B' never visits its reference station", "'Source' has several servers");
    assertThat(Figures.solved(yaml, "")).isEqualTo(solved);
    Map<String, Double> run = Figures.of(Cli.run(MIXED, temp, "--set duration=200000s"));
    for (String key :
        List.of(
            "system_response_time system A",
            "system_response_time system B",
            "utilization Disk no. 1")) {
      assertThat(run.get(key)).as(key).isCloseTo(solved.get(key), withinPercentage(3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type='Arrival Rates' className='Web' values='0.2'  | {nodes.Source 2.classes.Web.arrivals:0.2/s}
          type='Arrival Rates' values='0.5'                  | {nodes.Source 2.classes.Web.arrivals:0.05/s}
          type='Customer Numbers' className='B' values='5.0' | {classes.B.population:5}
          type='Customer Numbers' values='2.0'               | {classes.A.population:6,classes.B.population:2}
          type='Population Mix' className='B' values='0.75'  | {classes.A.population:1,classes.B.population:3}
          type='Service Demands' stationName='Think' values='3'                | {nodes.Think.classes.A.service:exp(12s)}
          type='Service Demands' stationName='Source' className='A' values='3' | {nodes.Source.classes.A.service:exp(0.75s)}
          """)
  void aWhatIfAnalysisGivesValuesForOneClassAndFactorsForAll(String analysis, String point)
      throws IOException {
    JsonNode keys =
        Cli.stride("convert", edited(MIXED, "<whatIf.*", "<whatIf " + analysis + "/>"), "--json")
            .json();
    assertThat(keys.at("/sweep/points/0").toString().replace("\"", "")).isEqualTo(point);
  }

  @Test
  void anAnalysisThatNoLongerFitsIsLeftOutWithAWarning() throws IOException {
    Cli solved = Cli.stride("solve", edited(OFFICE, "className=\"Clerks", "className=\"Typists"));
    assertThat(solved.status()).isZero();
    assertThat(solved.err()).contains("it varies 'Typists', which the model does not have");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          </stations>       | <cachestation/></stations> | cannot simulate <cachestation>
          </stations>       | <holstation name="Q"/></stations> | cannot simulate JMVA's priority station 'Q'
          2;1;0.5           | 2;1;1                      | do not change in proportion
          1;0.5;0.25        | 1;0;0.25                   | the time with 2 jobs present is 0
          >0.25<            | >0,25<                     | '0,25' is not a number
          >0.25<            | >-1<                       | '-1' is out of range
          <Class name="B"   | <Class name="C" refStation="Think"/><Class name="B" | there is no class 'C'
          population="3"    | population="2.5"           | whole number
          """)
  void whatCannotBeSolvedIsRefusedAtItsLine(String from, String to, String message)
      throws IOException {
    String text = Files.readString(MIXED);
    Path file = edited(MIXED, from, to);
    Cli refused = Cli.stride("solve", file);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err().lines().reduce("", (first, last) -> last))
        .startsWith(file + ":" + text.substring(0, text.indexOf(from) + 1).lines().count() + ": ")
        .contains(message);
  }
}
