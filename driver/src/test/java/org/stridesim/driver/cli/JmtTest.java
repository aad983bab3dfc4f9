package org.stridesim.driver.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmtTest {
  private static final Path TILL = Cli.example("till.jsimg");
  private static final Path NET =
      Cli.ROOT.resolve("driver/src/test/resources/fuzz/scenarios/every-arc.jsimg");

  @TempDir Path temp;

  private Path edited(String from, String to, Charset charset) throws IOException {
    assertThat(Files.readString(TILL)).contains(from);
    return Files.writeString(
        temp.resolve("edited.jsimg"), Files.readString(TILL).replace(from, to), charset);
  }

  @Test
  void aFileRunsToItsPrecisionAndItsConversionRunsTheSame() {
    JsonNode run = Cli.run(TILL, temp, "");
    assertThat(Figures.of(run).get("response_time Till no. 1 Orders"))
        .isCloseTo(2, withinPercentage(3));
    Path yaml = temp.resolve("till.yaml");
    assertThat(Cli.stride("convert", TILL, "--out", yaml).status()).isZero();
    assertThat(Cli.run(yaml, temp, "").get("metrics")).isEqualTo(run.get("metrics"));
    assertThat(Cli.stride("convert", TILL, "--out", yaml).err()).contains("exists already");
  }

  @Test
  void aNameWithADotCanBeSet() {
    JsonNode solved =
        Cli.stride(
                "run",
                TILL,
                "--json",
                "--out",
                temp.resolve("out"),
                "--set",
                "nodes.Till no. 1.servers=2")
            .json();
    assertThat(Figures.of(solved).get("utilization Till no. 1"))
        .isCloseTo(0.25, withinPercentage(3));
  }

  @Test
  void aWhatIfAnalysisStepsFromTheModelsOwnValue() {
    JsonNode points = Cli.stride("convert", TILL, "--json").json().at("/sweep/points");
    assertThat(points.findValuesAsText("nodes.Till no. 1.service"))
        .containsExactly("exp(1s)", "exp(1.25s)", "exp(1.5s)");
  }

  @Test
  void aSweepRunsTheWhatIfAnalysis() {
    JsonNode sweep = Cli.json("sweep", TILL, temp, "--set duration=40000s").json();
    assertThat(
            Cli.duckNumber(
                sweep,
                "select value from {metrics} where name = 'utilization' and point = 2 limit 1"))
        .isCloseTo(0.75, withinPercentage(3));
  }

  @Test
  void theEncodingIsFoundWhateverTheFileDeclares() throws IOException {
    for (Charset charset : List.of(ISO_8859_1, UTF_8, UTF_16)) {
      assertThat(Cli.stride("convert", edited("Door", "Entrée", charset)).out())
          .contains("Entrée:");
    }
  }

  @Test
  void aPetriNetKeepsItsArcsAndMarking() {
    JsonNode keys = Cli.stride("convert", NET, "--json").json();
    assertThat(
            Stream.of(
                    "/classes",
                    "/nodes/Bench",
                    "/nodes/Move/modes/Fetch",
                    "/nodes/Move/modes/Work",
                    "/measures/0")
                .map(path -> keys.at(path).toString().replace("\"", "")))
        .containsExactly(
            "{Part:{population:3,reference:Store},Tool:{population:2,reference:Bench,start:{Store:2}}}",
            "{type:place,capacity:4,when_full:wait,classes:{Part:{capacity:2,discipline:lcfs},Tool:{discipline:random}}}",
            "{priority:2,weight:0.5,takes:{Store:{Part:1,Tool:1}},unless:{Bench:{Part:2}},gives:{Bench:{Part:1}}}",
            "{delay:exp(0.25s),servers:unlimited,priority:-1,takes:{Bench:{Part:1}},gives:{Store:{Part:1,Tool:1}}}",
            "{name:firing_throughput,at:Move,mode:Work}");
    assertThat(Cli.stride("solve", NET).err()).contains("it is part of a Petri net");
  }

  /** JMT goes by their order and classes, so scripts name them as they like. */
  @Test
  void theParametersOfANetMayHaveOtherNames() throws IOException {
    String renamed =
        Files.readString(NET)
            .replaceAll("(<parameter [^>]*name=)\"(?!\\w+Conditions)\\w+\"", "$1\"any\"");
    assertThat(renamed).doesNotContain("putStrategies", "totalCapacity", "firingWeights");
    Path file = Files.writeString(temp.resolve("net.jsimg"), renamed);
    assertThat(Cli.stride("convert", file, "--json").json())
        .isEqualTo(Cli.stride("convert", NET, "--json").json());
  }

  @Test
  void aMeasureThatStrideLacksIsNamedOnce() throws IOException {
    Path file = edited("</sim>", "<measure type='Tardiness'/>".repeat(3) + "</sim>", UTF_8);
    assertThat(Cli.stride("convert", file).err()).containsOnlyOnce("no measure 'Tardiness'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "Store" target="Move"     | "Store" target="Bench"  | a place that feeds 'Bench'
          "ZeroServiceTimeStrategy" | "LoadDependentStrategy" | a transition whose timing is LoadDependentStrategy
          "inhibitingConditions"    | "resourceConditions"    | holds tokens of places (resourceConditions) at 'Move'
          "HeadStrategy"            | "SJFStrategy"           | a place gives no service
          """)
  void whatANetCannotHaveIsRefusedByName(String from, String to, String message)
      throws IOException {
    Path file =
        Files.writeString(temp.resolve("net.jsimg"), Files.readString(NET).replace(from, to));
    assertThat(Cli.stride("convert", file).err()).startsWith(file + ":").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <archive                   | <!DOCTYPE a [<!ENTITY b "c">]><archive | a DOCTYPE is not allowed
          <node name="Exit">         | <node name="Exit"><section className="Queue"/><section className="Cache"/> | a node of the sections Queue, Cache, JobSink
          Strategies.TailStrategy    | Strategies.EDFStrategy                 | cannot simulate the discipline EDFStrategy
          <value>0.5</value>         | <value>0,5</value>                     | '0,5' is not a number
          referenceUserClass="Orders" | referenceUserClass="Order"            | there is no class 'Order'
          target="Exit"              | target="Out"                           | there is no node 'Out'
          </sim>                     | </node>                                | not well-formed XML
          <section className="Server"> | <section className="Server"><parameter name="setup"><value>2</value></parameter> | the parameter 'setup'
          """)
  void whatCannotBeSimulatedIsRefusedAtItsLine(String from, String to, String message)
      throws IOException {
    String text = Files.readString(TILL);
    long line = text.substring(0, text.indexOf(from) + 1).lines().count();
    Path file = edited(from, to, UTF_8);
    Cli refused = Cli.json("run", file, temp, "");
    assertThat(refused.status()).isEqualTo(2);
    // A number is blamed on its parameter, which opens on the line before.
    assertThat(refused.err())
        .startsWith(file + ":" + (from.startsWith("<value") ? line - 1 : line) + ": ")
        .contains(message);
  }
}
