package org.stridesim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;

/** Runs the example scenarios, in this JVM or through the launcher. */
final class Runs implements AutoCloseable {
  private final Site site = new Site();

  static Path example(String name) {
    return Path.of("data/scenarios", name + ".yaml");
  }

  /** Runs in this JVM, with {@code key=value} overrides, and writes no tables. */
  Outcome here(String example, String... overrides) {
    return here(new Observer() {}, example, overrides);
  }

  Outcome here(Observer observer, String example, String... overrides) {
    Scenario scenario = Scenario.read(example(example));
    Arrays.stream(overrides).forEach(scenario::set);
    Remarks remarks = new Remarks(System.err::println);
    try (Run run = new Run(scenario, remarks)) {
      return run.simulate(site, observer).outcome();
    }
  }

  /** Runs {@code stride run --json} in a fresh JVM with the given options, as a user would. */
  static JsonNode launched(String javaOptions, String example, String... options) {
    try {
      Path out = Files.createTempDirectory("stride-bench");
      List<String> command =
          new ArrayList<>(
              List.of(
                  "./stride",
                  "run",
                  example(example).toString(),
                  "--json",
                  "--out",
                  out.toString()));
      command.addAll(List.of(options));
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put("STRIDE_JAVA_OPTS", javaOptions);
      Process process = builder.start();
      JsonNode json = new ObjectMapper().readTree(process.getInputStream().readAllBytes());
      int status = process.onExit().join().exitValue();
      Location.of(out.toString()).delete();
      if (status != 0) {
        throw new IllegalStateException(command + " ended with status " + status);
      }
      return json;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double eventsPerSecond(Outcome outcome) {
    return outcome.events() / outcome.loopSeconds();
  }

  @Override
  public void close() {
    site.close();
  }
}
