package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stridesim.driver.cli.Cli;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.scenario.Scenario;

/** Attempts at one scenario in one result folder, with a checkpoint at every pause. */
record Attempts(Path scenario, Path temp) {
  static Attempts at(String yaml, Path temp) throws IOException {
    return new Attempts(Files.writeString(temp.resolve("scenario.yaml"), yaml), temp);
  }

  Path out() {
    return temp.resolve("out");
  }

  JsonNode undisturbed(String options) {
    return Cli.run(scenario, temp, options + " --checkpoint off");
  }

  Cli run(String options) {
    Stream<String> words = Pattern.compile(" ").splitAsStream("--json --checkpoint 0s " + options);
    return Cli.stride(Stream.concat(Stream.of("run", scenario, "--out", out()), words).toArray());
  }

  /** Runs with an observer, which is told of each pause before its checkpoint is taken. */
  void runWith(Observer observer) {
    Scenario read = Scenario.read(scenario).set("engine.checkpoint=0s");
    try (ResultFolder folder = ResultFolder.claim(out().toString());
        Run run = new Run(read, new Remarks(warning -> {}));
        Site site = new Site()) {
      run.simulateInto(folder, site, observer);
    }
  }

  /** Runs until the driver dies, at the first pause that suits. */
  void killWhen(Predicate<Simulation> due) {
    Observer killer =
        new Observer() {
          @Override
          public void paused(Simulation simulation) {
            if (due.test(simulation)) {
              throw new Flaky.Crash();
            }
          }
        };
    assertThatThrownBy(() -> runWith(killer)).isInstanceOf(Flaky.Crash.class);
  }

  /** The folders of the checkpoints, oldest first. */
  List<Path> checkpoints() {
    Path root = out().resolve("_unfinished/_checkpoints");
    try {
      return Location.of(root.toString()).list().stream()
          .map(root::resolve)
          .filter(Files::isDirectory)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
