package org.stridesim.datacenter.input;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.datacenter.description.Failures;
import org.stridesim.datacenter.description.Millis;
import org.stridesim.datacenter.description.Policy;
import org.stridesim.datacenter.description.Rules;
import org.stridesim.datacenter.description.Topology;
import org.stridesim.lp.scenario.Setting;

/** Finds each input of a run: in the scenario, or else in the OpenDC experiment that it names. */
public final class Inputs {
  /** The lists of an experiment. It has a scenario for each way to take one entry from each. */
  static final List<String> LISTS =
      List.of(
          "topologies",
          "workloads",
          "allocationPolicies",
          "failureModels",
          "maxNumFailures",
          "exportModels");

  private static final long DEFAULT_INTERVAL = 3_600_000;
  private static final long OPENDC_INTERVAL = 300_000;

  private final Setting scenario;
  private final Documents documents = new Documents();
  private final @Nullable Spec experiment;

  /** Opens the experiment, if the scenario names one. */
  public Inputs(Setting scenario) {
    this.scenario = scenario;
    Setting file = scenario.get("experiment");
    experiment = file.isPresent() ? documents.open(file.file(), 0) : null;
    if (experiment != null) {
      experiment.skip("id", "name", "outputFolder", "runs", "initialSeed");
      Spec checkpoints = experiment.get("checkpointModels");
      if (!checkpoints.items().isEmpty()) {
        throw checkpoints.notModelled("checkpoints of tasks", "remove this key");
      }
    }
  }

  /** Reads the hosts. */
  public Topology topology() {
    return TopologyReader.read(required("topology", "topologies"));
  }

  /** Checks the workload's keys, but reads no trace yet. */
  public WorkloadReader workload() {
    return new WorkloadReader(required("workload", "workloads"));
  }

  /** Reads the allocation policy, and scales its weights to the hosts. */
  public Policy policy(Topology topology) {
    return PolicyReader.read(optional("policy", "allocationPolicies", "mem"), topology);
  }

  /** Reads the failures that strike so many hosts. */
  public Failures failures(Rules rules, int hosts, Consumer<String> warnings) {
    return new FailureReader(rules, hosts)
        .read(optional("failures", "failureModels", "none"), warnings);
  }

  /** After how many failures a task is given up. */
  public int maxFailures() {
    return optional("max_failures", "maxNumFailures", "10").setting().count(1);
  }

  /** The time between samples. */
  public long interval() {
    Setting own = scenario.get("interval");
    Spec export = entry("exportModels");
    if (own.isPresent()) {
      return checked(Millis.of(own.duration()), own);
    } else if (export == null) {
      return experiment == null ? DEFAULT_INTERVAL : OPENDC_INTERVAL;
    }
    // All three tables are always written, with all their columns.
    export.skip("printFrequency", "filesToExport", "columns", "computeExportConfig");
    Spec interval = export.get("exportInterval");
    return interval.isPresent()
        ? checked(BaseUnit.millis(interval, isLegacy() ? 1000 : 1), interval.setting())
        : OPENDC_INTERVAL;
  }

  private static long checked(long millis, Setting interval) {
    if (millis < 1000) {
      throw interval.error("is under a second; write a span such as 5 minutes");
    }
    return Math.min(millis, Millis.LONGEST);
  }

  private boolean isLegacy() {
    Spec first = entry("topologies");
    return first != null && first.isMapping() && first.setting().keys().contains("pathToFile");
  }

  /**
   * The scenario does not name the files that OpenDC's own files lead to. It records their checksum
   * instead, so that a run is not resumed, or taken to be repeated, on other data.
   */
  public void checkContents(Consumer<String> warnings) {
    String found = documents.references().checksum();
    Setting recorded = scenario.get("checksum");
    if (!recorded.orElse(found).is(found)) {
      warnings.accept(
          recorded.error("the files have changed since; theirs is now " + found).getMessage());
    }
  }

  /** Names doubtful values, and the keys of OpenDC's files that nothing has read. */
  public void warn(Consumer<String> warnings) {
    documents.warn(warnings);
  }

  private Spec required(String key, String list) {
    Spec entry = entry(list);
    if (experiment != null && !scenario.get(key).isPresent()) {
      return entry != null ? entry : experiment.get(list).atLeastOne(key).get(0);
    }
    return inScenario(scenario.get(key));
  }

  private Spec optional(String key, String list, String otherwise) {
    Spec entry = entry(list);
    Setting own = scenario.get(key);
    return entry == null || own.isPresent() ? inScenario(own.orElse(otherwise)) : entry;
  }

  private Spec inScenario(Setting setting) {
    return new Spec(setting, documents, null, 0);
  }

  /** The entry of one of the experiment's lists that the scenario picks; by default the first. */
  private @Nullable Spec entry(String list) {
    List<Spec> entries = experiment == null ? List.of() : experiment.get(list).items();
    if (entries.isEmpty()) {
      return null;
    }
    Setting pick = scenario.get("pick").get(list);
    return entries.get(pick.isPresent() ? (int) pick.wholeNumber(0, entries.size() - 1) : 0);
  }
}
