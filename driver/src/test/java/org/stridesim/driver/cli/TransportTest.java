package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("conformance")
class TransportTest {
  private static final Path SEARCH = Cli.example("config-a.yaml");
  private static final String SHORT = "--set warmup=0s --set workload.queries=";

  @TempDir Path temp;

  @Test
  void waveGivesOneResultOnEveryTransportAndPartitionCount() {
    String wave = SHORT + "3000 --window 500ms ";
    JsonNode reference = Cli.run(SEARCH, temp, wave + "--transport threads --partitions 1");
    for (String engine :
        List.of("--partitions 2", "--partitions 7", "--transport gang --partitions 3")) {
      JsonNode run = Cli.run(SEARCH, temp, wave + engine);
      assertThat(run.get("digest")).isEqualTo(reference.get("digest"));
      assertThat(run.get("metrics")).isEqualTo(reference.get("metrics"));
    }
  }

  @ParameterizedTest
  @CsvSource({"conservative,stage", "conservative,gang", "timewarp,stage", "timewarp,gang"})
  void exactProtocolsGiveTheSequentialDigestOnSpark(String protocol, String transport) {
    assertExact(protocol, transport, 2);
  }

  @ParameterizedTest
  @CsvSource({"conservative,1", "conservative,7", "timewarp,1", "timewarp,7"})
  void exactProtocolsGiveTheSequentialDigestOnAnyNumberOfPartitions(
      String protocol, int partitions) {
    for (String transport : List.of("stage", "gang", "threads")) {
      assertExact(protocol, transport, partitions);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stage", "gang"})
  void aPetriNetBesideAQueueGivesTheSequentialResultOnSpark(String transport) throws IOException {
    Path net =
        Files.writeString(
            temp.resolve("net.yaml"),
            """
            model: queueing
            classes:
              machine: {start: {up: 4}}
            nodes:
              up: {type: place}
              fail: {type: transition, delay: exp(8s), servers: unlimited, takes: up, gives: repair}
              repair: {service: exp(1s), to: up}
            duration: 1min
            """);
    JsonNode sequential = Cli.run(net, temp, "");
    JsonNode run = Cli.run(net, temp, "--partitions 2 --transport " + transport);
    assertThat(run.get("protocol").asText()).isEqualTo("timewarp");
    assertThat(run.get("digest")).isEqualTo(sequential.get("digest"));
    assertThat(run.get("metrics")).isEqualTo(sequential.get("metrics"));
  }

  private void assertExact(String protocol, String transport, int partitions) {
    String engine =
        " --protocol " + protocol + " --transport " + transport + " --partitions " + partitions;
    // A stage for each lookahead is slow, so that transport gets a long latency and a short run.
    boolean slow = transport.equals("stage");
    String search = slow ? SHORT + "150 --set network.latency=20ms" : SHORT + "500";
    String phold = slow ? "--set end=2s" : "--set end=30s";
    Path hops = Cli.example("phold-small.yaml");
    assertThat(Cli.run(SEARCH, temp, search + engine).get("digest"))
        .isEqualTo(Cli.run(SEARCH, temp, search).get("digest"));
    assertThat(Cli.run(hops, temp, phold + engine).get("digest"))
        .isEqualTo(Cli.run(hops, temp, phold).get("digest"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync", "semi-async"})
  void otherBarrierProtocolsGiveOneResultOnStageAndThreads(String protocol) {
    String options = SHORT + "50 --window 100ms --partitions 2 --protocol " + protocol;
    assertThat(Cli.run(SEARCH, temp, options + " --transport stage").get("digest"))
        .isEqualTo(Cli.run(SEARCH, temp, options + " --transport threads").get("digest"));
  }

  @Test
  void asyncAnswersEveryQueryOnAGang() {
    JsonNode run =
        Cli.run(SEARCH, temp, SHORT + "1000 --protocol async --transport gang --partitions 2");
    assertThat(Cli.metric(run, "queries")).isEqualTo(1000);
  }

  @Test
  void aGangWithTooFewSlotsIsRefusedAtOnce() {
    Cli cli = Cli.json("run", SEARCH, temp, "--transport gang --master local[2] --partitions 3");
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("2 task slots for 3", "--transport stage");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aGangFormsUnderDynamicAllocation() {
    System.setProperty("spark.dynamicAllocation.enabled", "true");
    try {
      String brief = "--set workload.queries=2000 --set warmup=0s";
      JsonNode run = Cli.run(SEARCH, temp, brief + " --transport gang --partitions 2");
      assertThat(run.get("transport").asText()).isEqualTo("gang");
      assertThat(run.get("digest")).isEqualTo(Cli.run(SEARCH, temp, brief).get("digest"));
    } finally {
      System.clearProperty("spark.dynamicAllocation.enabled");
    }
  }
}
