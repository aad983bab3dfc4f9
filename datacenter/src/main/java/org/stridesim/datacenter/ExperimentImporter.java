package org.stridesim.datacenter;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stridesim.lp.Importer;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;

/**
 * Reads an OpenDC experiment. The scenario refers to the file, so that errors name its lines, and
 * sweeps over the lists that have several entries.
 */
public final class ExperimentImporter implements Importer {
  @Override
  public Optional<Scenario> read(Path file, Consumer<String> warnings) {
    if (!isExperiment(file)) {
      return Optional.empty();
    }
    Spec experiment = new Documents().open(file, 0);
    Spec seed = experiment.get("initialSeed");
    StringBuilder yaml = new StringBuilder("model: datacenter\n");
    if (seed.isPresent()) {
      yaml.append("seed: " + seed.setting().wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE) + "\n");
    }
    List<String> axes = new ArrayList<>();
    for (String list : Inputs.LISTS) {
      int entries = experiment.get(list).items().size();
      if (entries > 1) {
        axes.add("pick." + list + ": " + IntStream.range(0, entries).boxed().toList());
      }
    }
    List<String> sweep = new ArrayList<>();
    if (!axes.isEmpty()) {
      sweep.add("vary: {" + String.join(", ", axes) + "}");
    }
    int runs = experiment.get("runs").count(1);
    if (runs > 1 || !axes.isEmpty()) {
      sweep.add("replications: " + runs);
      yaml.append("sweep: {" + String.join(", ", sweep) + "}\n");
    }
    return Optional.of(
        Scenario.parse(yaml.toString(), file)
            .set("experiment", file.toAbsolutePath().toString(), file.toString()));
  }

  private static boolean isExperiment(Path file) {
    // A pipe can be read only once, and that is left to the reader of scenarios.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    List<String> keys;
    try {
      keys = Scenario.read(file).root().keys();
    } catch (BadInputException notJson) {
      // It is for another importer, or the reader of scenarios says what is wrong with it.
      return false;
    }
    if (keys.contains("model")) {
      return false;
    } else if (keys.contains("clusters")) {
      throw new BadInputException(
          file
              + ": this is an OpenDC topology; run an experiment file, or a scenario with 'model:"
              + " datacenter' that names it and a workload");
    }
    return keys.contains("topologies") || keys.contains("workloads") || keys.contains("importFrom");
  }
}
