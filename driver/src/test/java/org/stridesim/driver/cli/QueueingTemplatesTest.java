package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueueingTemplatesTest {
  private static final String CYCLE = "system_response_time system";

  @TempDir Path temp;

  @Test
  void threeTiersRunAsTheySolve() {
    Path scenario = init("three-tier", "app=4");
    assertThat(run(scenario, "1000s").get(CYCLE))
        .isCloseTo(Figures.solved(scenario, "").get(CYCLE), withinPercentage(2));
  }

  @Test
  void aMirroredRaidWriteIsATwoWayForkJoin() {
    // Nelson and Tantawi: (12 - load) / 8 times the response of one M/M/1.
    Path scenario = init("raid", "disks=2", "reads=1/d", "writes=40/s", "write_time=exp(10ms)");
    assertThat(run(scenario, "1000s").get(CYCLE + " write"))
        .isCloseTo((12 - 0.4) / 8 / (100 - 40), withinPercentage(3));
  }

  @Test
  void anIdleCephPoolWritesAsFastAsTheCopyThatItWaitsFor() {
    // The second of three exponentials ends after 1/3 + 1/2 of their mean.
    Map<String, Double> run = run(init("ceph", "reads=1/s", "writes=1/s", "acks=2"), "15000s");
    assertThat(run.get(CYCLE + " read")).isCloseTo(0.0004 + 0.005, withinPercentage(3));
    assertThat(run.get(CYCLE + " write")).isCloseTo(0.0008 + 0.008 * 5 / 6, withinPercentage(3));
  }

  @Test
  void slowStartOverlapsTheShuffleWithTheMaps() {
    // Maps end in waves of 16 at 20, 40 and 60 s, and 8 outputs are copied in 4 s.
    String fixed = "users=1 think=100s map_time=20s copy_time=4s reduce_time=30s slow_start=";
    assertThat(run(init("mapreduce", (fixed + 8).split(" ", -1)), "1d").get(CYCLE))
        .isCloseTo(100 + 60 + 4 + 30, withinPercentage(0.5));
    assertThat(run(init("mapreduce", (fixed + 40).split(" ", -1)), "1d").get(CYCLE))
        .isCloseTo(100 + 60 + 20 + 30, withinPercentage(0.5));
  }

  @Test
  void aSparkJobRunsItsStagesInWaves() {
    // 80 scans take three waves on 32 cores; the other stages take one each.
    Path scenario =
        init("spark-dag", "users=1", "think=60s", "scan_time=2s", "join_time=5s", "write_time=3s");
    assertThat(run(scenario, "6h").get(CYCLE)).isCloseTo(60 + 6 + 5 + 3, withinPercentage(0.5));
  }

  private Path init(String template, String... parameters) {
    Path file = temp.resolve(UUID.randomUUID() + ".yaml");
    List<Object> words = new ArrayList<>(List.of("init", template, "--json", "--out", file));
    for (String parameter : parameters) {
      words.addAll(List.of("--set", parameter));
    }
    Cli.stride(words.toArray()).json();
    return file;
  }

  private Map<String, Double> run(Path scenario, String duration) {
    JsonNode run = Cli.run(scenario, temp, "--set duration=" + duration);
    assertThat(run.get("warnings")).isEmpty();
    return Figures.of(run);
  }
}
