package org.stridesim.datacenter;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stridesim.datacenter.input.ExperimentReader;
import org.stridesim.lp.Importer;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** Tells an OpenDC experiment from other files, and makes a scenario of it. */
public final class ExperimentImporter implements Importer {
  @Override
  public Optional<Scenario> read(Path file, Consumer<String> warnings) {
    return isExperiment(file) ? Optional.of(ExperimentReader.read(file)) : Optional.empty();
  }

  private static boolean isExperiment(Path file) {
    // A pipe can be read only once, and that is left to the reader of scenarios.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Setting root;
    try {
      root = Scenario.read(file).root();
    } catch (BadInputException notJson) {
      // It is for another importer, or the reader of scenarios says what is wrong with it.
      return false;
    }
    List<String> keys = root.keys();
    if (keys.contains("model")) {
      return false;
    } else if (keys.contains("clusters")) {
      throw new BadInputException(
          file
              + ": this is an OpenDC topology; run an experiment file, or a scenario with 'model:"
              + " datacenter' that names it and a workload");
    }
    boolean hasLists = keys.contains("topologies") || keys.contains("workloads");
    if (!hasLists
        && keys.contains("topology")
        && (keys.contains("workload") || keys.contains("importFrom"))) {
      throw root.error(
          "this is a single scenario of OpenDC's SDK, and Stride reads only its experiments; write"
              + " each part as a list of one, as in \"topologies\": [...], \"workloads\": [...] and"
              + " \"allocationPolicies\": [...], or, if it is a scenario of Stride's own, add"
              + " 'model: datacenter'");
    }
    return hasLists || keys.contains("importFrom");
  }
}
