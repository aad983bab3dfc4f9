package org.stridesim.driver.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.input.ClusterFiles;
import org.stridesim.lp.Importer;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.partitioning.internal.graph.GraphFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scenario file, and the options that override its keys. */
final class ScenarioOptions {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML, JMT or OpenDC file.")
  private String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a scenario key, as in index.replicas=20. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private JarOptions jars = new JarOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of all random numbers (default 1).")
  private @Nullable String seed;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description =
          "Exact: sequential (default), conservative, timewarp. Approximate: wave, sync,"
              + " semi-async, async.")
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

  /** For a command that takes no engine options. */
  static ScenarioOptions of(Path file, List<String> assignments, JarOptions jars) {
    ScenarioOptions options = new ScenarioOptions();
    options.file = file.toString();
    options.assignments = assignments;
    options.jars = jars;
    return options;
  }

  /** The file's name without its ending. */
  String label() {
    return String.valueOf(Path.of(file).getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Reads the file afresh, and applies the options to it. */
  Scenario read(Consumer<String> warnings) {
    jars.install();
    return applyTo(load(path(), warnings));
  }

  boolean namesGraph() {
    return GraphFile.isNamedSo(file);
  }

  /** Where the file can be read on this machine. */
  Path path() {
    return ClusterFiles.locate(file);
  }

  /** Applies the options to a scenario, and returns it. */
  Scenario applyTo(Scenario scenario) {
    assignments.forEach(scenario::set);
    override(scenario, "", "seed", seed);
    override(scenario, "engine.", "protocol", protocol);
    override(scenario, "engine.", "window", window == null && tolerance != null ? "auto" : window);
    if (window != null && !window.equalsIgnoreCase("auto")) {
      scenario.set("engine.tolerance=");
    }
    override(scenario, "engine.", "tolerance", tolerance);
    override(scenario, "engine.", "partitions", partitions);
    override(scenario, "engine.", "placement", placement);
    override(scenario, "engine.", "transport", transport);
    override(scenario, "engine.", "master", master);
    return scenario;
  }

  /** Reads a scenario, or another tool's file. */
  static Scenario load(Path path, Consumer<String> warnings) {
    return ServiceLoader.load(Importer.class).stream()
        .flatMap(importer -> importer.get().read(path, warnings).stream())
        .findFirst()
        .orElseGet(() -> Scenario.read(path));
  }

  private static void override(
      Scenario scenario, String parent, String key, @Nullable String value) {
    if (value != null) {
      scenario.set(parent + key, value, "--" + key);
    }
  }

  boolean namesProtocol() {
    return protocol != null;
  }
}
