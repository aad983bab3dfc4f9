package org.stridesim.driver.checkpoint;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.driver.cli.Cli;

@Tag("conformance")
class DatacenterResumeTest {
  private static final Path DATA = Cli.ROOT.resolve("data/datacenter");

  @TempDir Path temp;

  private Attempts killed(String scaling) throws IOException {
    Files.copy(DATA.resolve("topology.json"), temp.resolve("topology.json"));
    Files.copy(DATA.resolve("carbon.parquet"), temp.resolve("carbon.parquet"));
    Files.copy(DATA.resolve("experiment.json"), temp.resolve("experiment.json"));
    Attempts attempts =
        Attempts.at(
            """
            model: datacenter
            experiment: experiment.json
            pick: {failureModels: 1}
            workload: {source: %s, scalingPolicy: %s}
            policy: random
            engine: {partitions: 2}
            """
                .formatted(DATA.resolve("day"), scaling),
            temp);
    attempts.killWhen(
        simulation -> attempts.checkpoints().size() == 2 && simulation.events() > 200);
    return attempts;
  }

  @ParameterizedTest
  @ValueSource(strings = {"NoDelay", "Perfect"})
  void aResumedRunHasEveryRowOnce(String scaling) throws IOException {
    Attempts attempts = killed(scaling);
    JsonNode run = attempts.run("--resume").json();
    JsonNode undisturbed = attempts.undisturbed("");
    assertThat(run.get("notes").toString()).contains("went on from the checkpoint");
    assertThat(run.get("digest")).isEqualTo(undisturbed.get("digest"));
    for (String table : List.of("host", "task", "service")) {
      String all = "FROM {" + table + "} ORDER BY ALL";
      assertThat(Cli.duck(run, all)).isEqualTo(Cli.duck(undisturbed, all));
    }
  }

  @Test
  void aChangeInAFileThatTheExperimentNamesIsRefused() throws IOException {
    Attempts attempts = killed("NoDelay");
    Path topology = temp.resolve("topology.json");
    Files.writeString(topology, Files.readString(topology).replace("180 W", "190 W"));
    assertThat(attempts.run("--resume").err()).contains("the scenario has changed: 'checksum'");
  }
}
