package org.stridesim.driver.cli;

import org.jspecify.annotations.Nullable;
import org.stridesim.api.Experiment;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A scenario file, and the options that override its keys. */
final class ScenarioOptions {
  @Mixin private FileOptions file = new FileOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of all random numbers (default 1).")
  private @Nullable String seed;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description =
          "Exact: sequential (default), conservative, timewarp. Approximate: time-parallel, wave,"
              + " sync, semi-async, async.")
  private @Nullable String protocol;

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "A duration such as 500ms, oracle, or auto. Alone, it selects wave.")
  private @Nullable String window;

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "The error to stay within, such as 1%%. It chooses the window.")
  private @Nullable String tolerance;

  @Option(names = "--partitions", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable String partitions;

  @Option(
      names = "--placement",
      paramLabel = "NAME",
      description =
          "How LPs are shared among partitions: round-robin (default), random, hash, bisection,"
              + " spectral, or a file.")
  private @Nullable String placement;

  @Option(
      names = "--transport",
      paramLabel = "NAME",
      description = "How partitions exchange messages: stage, gang or threads.")
  private @Nullable String transport;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "A Spark master. Default: Spark runs in this process when it is needed.")
  private @Nullable String master;

  Experiment experiment(Terminal terminal) {
    Experiment experiment = file.experiment(terminal);
    give(experiment, "seed", seed);
    give(experiment, "protocol", protocol);
    give(experiment, "window", window);
    give(experiment, "tolerance", tolerance);
    give(experiment, "partitions", partitions);
    give(experiment, "placement", placement);
    give(experiment, "transport", transport);
    give(experiment, "master", master);
    return experiment;
  }

  private static void give(Experiment experiment, String option, @Nullable String value) {
    if (value != null) {
      experiment.option(option, value);
    }
  }
}
