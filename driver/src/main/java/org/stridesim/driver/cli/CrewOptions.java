package org.stridesim.driver.cli;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import picocli.CommandLine.Option;

/** How many runs go side by side, in a command that makes many. */
final class CrewOptions {
  private static final int MOST_THREADS = 10_000;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time. Default: one for each core, or each task slot of --master.")
  private @Nullable Integer threads;

  Crew start(Supplier<Scenario> source, Consumer<String> warnings) {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new BadInputException("--threads: must be from 1 to " + MOST_THREADS);
    }
    return new Crew(source, threads == null ? 0 : threads, warnings);
  }
}
