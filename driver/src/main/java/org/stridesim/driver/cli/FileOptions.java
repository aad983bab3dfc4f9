package org.stridesim.driver.cli;

import java.util.ArrayList;
import java.util.List;
import org.stridesim.api.Experiment;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scenario's file, and what overrides its keys. */
final class FileOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A YAML file, or another tool's model.")
  private String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a scenario key, as in warmup=30s. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private JarOptions jars = new JarOptions();

  Experiment experiment(Terminal terminal) {
    Experiment experiment = terminal.open(file);
    assignments.forEach(experiment::set);
    jars.files().forEach(experiment::jar);
    return experiment;
  }
}
