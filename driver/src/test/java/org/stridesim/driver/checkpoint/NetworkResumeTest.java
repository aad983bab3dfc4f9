package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.cli.Cli;

class NetworkResumeTest {
  private static final List<String> DISCIPLINES =
      List.of("fcfs lcfs random sjf ljf sept lept fcfs-pr lcfs-pr srpt ps dps gps".split(" "));

  private static final String NETWORK =
      """
      model: queueing
      duration: 300s
      warmup: 0s
      engine: {protocol: timewarp, transport: threads, partitions: 3}
      classes: {a: {}, b: {priority: 1}, c: {population: 2, reference: think}}
      regions: {pool: {nodes: [left, right], jobs: 2}}
      nodes:
        in: {type: source, arrivals: 0.5/s, to: q0, classes: {b: {arrivals: "replay(times.txt)"}}}
        think: {type: delay, service: exp(1s), to: desk}
        desk: {service: "hyperexp(0.5, 1s, 2s)", servers: 2, to: think}
        q13: {type: router, routing: shortest-queue, to: [left, right]}
        left: {service: 300ms, to: narrow}
        right: {service: [{from: 1, time: exp(1s), mean: 1/n}], to: narrow}
        narrow: {service: exp(300ms), capacity: 1, when_full: block, to: split}
        split: {type: fork, limit: 2, to: [disk, link]}
        disk: {service: exp(200ms), to: barrier}
        link: {type: delay, service: "replay(times.txt)", speed: 4, to: barrier}
        barrier: {type: semaphore, threshold: 2, to: again}
        again: {type: scaler, to: [tape], tasks: 2}
        tape: {service: exp(100ms), capacity: 9, when_full: wait, to: gather}
        gather: {type: join, routing: round-robin, to: [out, other]}
        out: {type: sink}
        other: {type: place, capacity: 2, when_full: wait, classes: {a: {capacity: 1}}}
        paced: {discipline: ps, speeds: [1, 1.5], service: exp(1s), to: out}
        fire:
          type: transition
          modes:
            a: {delay: 1s, takes: {other: {a: 1}}, gives: {paced: {a: 2}}}
            b: {delay: "replay(times.txt)", servers: 2, takes: {other: {b: 1}}}
      """;

  @Test
  void hostsResumeAfterTheyHaveBeenRolledBack(@TempDir Path temp) throws IOException {
    String yaml = Files.readString(Cli.example("search-cluster.yaml")).replace("50000", "600");
    Attempts attempts =
        Attempts.at(yaml + "engine: {protocol: timewarp, transport: threads, partitions: 2}", temp);

    attempts.killWhen(run -> run.position().oldest() > 0.3 && !attempts.checkpoints().isEmpty());
    JsonNode run = attempts.run("--resume").json();

    assertThat(run.get("notes").toString()).contains("went on from the checkpoint");
    assertThat(run.get("digest"))
        .isEqualTo(attempts.undisturbed("--protocol sequential --partitions 1").get("digest"));
  }

  @Test
  void everyKindOfNodeResumesAfterItHasBeenRolledBack(@TempDir Path temp) throws IOException {
    Files.write(temp.resolve("times.txt"), List.of("1.1", "2.5", "3"));
    StringBuilder yaml = new StringBuilder(NETWORK);
    for (int i = 0; i < DISCIPLINES.size(); i++) {
      yaml.append(
          "  q%d: {service: exp(300ms), priority: true, discipline: %s, to: q%d}\n"
              .formatted(i, DISCIPLINES.get(i), i + 1));
    }
    Attempts attempts = Attempts.at(yaml.toString(), temp);

    attempts.killWhen(run -> run.position().oldest() > 100 && !attempts.checkpoints().isEmpty());
    JsonNode run = attempts.run("--resume").json();

    JsonNode sequential = attempts.undisturbed("--protocol sequential --partitions 1");
    assertThat(run.get("notes").toString()).contains("went on from the checkpoint");
    assertThat(run.get("digest")).isEqualTo(sequential.get("digest"));
    assertThat(run.get("metrics")).isEqualTo(sequential.get("metrics"));
  }
}
