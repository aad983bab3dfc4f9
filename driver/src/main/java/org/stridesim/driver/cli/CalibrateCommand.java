package org.stridesim.driver.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.api.Calibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stride calibrate}. */
@Command(
    name = "calibrate",
    customSynopsis = "stride calibrate [OPTIONS] --hosts=N --cores=N LOG...",
    description = "Fit a scenario to the logs of Solr, OpenSearch or Elasticsearch, and test it.")
final class CalibrateCommand extends Subcommand {
  @Parameters(
      paramLabel = "LOG",
      arity = "1..*",
      description = "Files, folders or patterns: all nodes' logs of one time.")
  private List<String> logs = new ArrayList<>();

  @Option(
      names = "--hosts",
      required = true,
      paramLabel = "N",
      description = "How many machines wrote them.")
  private int hosts;

  @Option(names = "--cores", required = true, paramLabel = "N", description = "The cores of each.")
  private int cores;

  @Option(
      names = "--cpu",
      paramLabel = "SHARE",
      description = "The share of all cores that was in use over the logs, such as 50%%.")
  private @Nullable String cpu;

  @Option(
      names = "--check",
      paramLabel = "LOG",
      description = "A file, folder or quoted pattern to predict without fitting it. Repeatable.")
  private List<String> checks = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder for scenario.yaml and the results. Default: one under runs/.")
  private @Nullable String out;

  @Option(names = "--json", description = "Print one JSON object, not a summary.")
  private boolean json;

  @Override
  void execute(Terminal terminal) {
    Calibration calibration = Calibration.of(logs, hosts, cores).listener(terminal);
    checks.forEach(calibration::check);
    if (cpu != null) {
      calibration.cpu(cpu);
    }
    if (out != null) {
      calibration.out(out);
    }
    terminal.print(calibration.run(), json);
  }
}
