package org.stridesim.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.compare.Comparison;
import org.stridesim.driver.compare.Lineup;
import org.stridesim.driver.plan.CapacityPlan;
import org.stridesim.driver.plan.Planner;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.Tables;
import org.stridesim.driver.run.FinishedRun;
import org.stridesim.driver.run.PlacementContest;
import org.stridesim.driver.run.PlacementReport;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.driver.run.Solution;
import org.stridesim.driver.summary.CheckSummary;
import org.stridesim.driver.summary.CompareSummary;
import org.stridesim.driver.summary.PartitionSummary;
import org.stridesim.driver.summary.PlanSummary;
import org.stridesim.driver.summary.RunSummary;
import org.stridesim.driver.summary.SolveSummary;
import org.stridesim.driver.summary.SweepSummary;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.driver.sweep.Design;
import org.stridesim.driver.sweep.Sweep;
import org.stridesim.driver.sweep.SweepResult;
import org.stridesim.lp.internal.check.Breach;
import org.stridesim.lp.internal.check.ModelCheck;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;

/** Does one thing with an experiment: opens what that needs, and closes it again. */
record Work(ScenarioSource source, Destination destination, Relay relay) {
  Map<String, Object> keys() {
    return read().resolved();
  }

  Scenario validated() {
    Scenario scenario = read();
    new Run(scenario, remarks()).close();
    return scenario;
  }

  Result run() {
    Remarks remarks = remarks();
    Scenario scenario = source.read(remarks::warn);
    try (ResultFolder folder = destination.open(source.label());
        Run run = Run.into(folder, scenario, remarks);
        Site site = new Site()) {
      FinishedRun finished = run.simulateInto(folder, site, relay);
      String out = folder.name();
      return new Result(finished.toJson(out), () -> RunSummary.of(finished, out), out, null);
    }
  }

  Result sweep(List<String> varied, int threads) {
    Sweep sweep = new Sweep(base(), Design.read(read(), varied), relay::warn);
    try (ResultFolder folder = destination.open(source.label() + "-sweep", sweep::reopen);
        Crew crew = new Crew(this::base, threads, relay::warn)) {
      long start = System.nanoTime();
      int runs = sweep.size();
      SweepResult swept =
          sweep.runInto(
              folder,
              crew,
              over ->
                  relay.progress(
                      (double) over / runs,
                      (System.nanoTime() - start) / 1e9,
                      over + " of " + runs + " runs"));
      String out = folder.name();
      String failure =
          swept.failures().isEmpty()
              ? null
              : swept.failures().size()
                  + " of "
                  + runs
                  + " runs failed, and the tables hold the others; to try them again, add --resume"
                  + " --out "
                  + out;
      return new Result(swept.toJson(out), () -> SweepSummary.of(swept, out), out, failure);
    }
  }

  Result plan(Planner.Question question, int threads) {
    Scenario scenario = read();
    if (scenario.root().get("sweep").isPresent()) {
      relay.warn("a plan starts from the scenario's own values, so its 'sweep' is not used");
    }
    Planner planner = new Planner(scenario, question);
    try (ResultFolder folder = destination.openEmpty(source.label() + "-plan");
        Crew crew = new Crew(this::base, threads, relay::warn)) {
      CapacityPlan plan = planner.answer(crew, relay);
      plan.warnings().forEach(relay::warn);
      plan.writeTo(new Tables(folder.tables()));
      String out = folder.name();
      return finish(
          folder, plan.toJson(out), plan.legendJson(), scenario, () -> PlanSummary.of(plan, out));
    }
  }

  Result compare(List<String> protocols) {
    Lineup lineup = new Lineup(this::read, protocols, source.hasOption("protocol"), relay::warn);
    try (ResultFolder folder = destination.openEmpty(source.label())) {
      Comparison comparison = lineup.run(relay);
      comparison.writeTo(new Tables(folder.tables()));
      String out = folder.name();
      return finish(
          folder,
          comparison.toJson(out),
          comparison.legendJson(),
          read(),
          () -> CompareSummary.of(comparison, out));
    }
  }

  Result partition() {
    Remarks remarks = remarks();
    Scenario scenario =
        source.namesGraph()
            ? source.override(Scenario.parse("seed: 1", source.path()))
            : source.read(remarks::warn);
    try (ResultFolder folder = destination.openEmpty(source.label() + "-partition");
        Site site = new Site()) {
      PlacementContest contest = new PlacementContest(scenario, folder, remarks);
      PlacementReport report =
          source.namesGraph() ? contest.ofGraph(source.path()) : contest.ofModel(site);
      String out = folder.name();
      return new Result(report.toJson(out), () -> PartitionSummary.of(report, out), out, null);
    }
  }

  Result solve(@Nullable String method) {
    Remarks remarks = remarks();
    Scenario scenario = source.read(remarks::warn);
    Solution solution = Solution.of(scenario, method, remarks);
    return new Result(solution.toJson(), () -> SolveSummary.of(solution), null, null);
  }

  Result check(OptionalLong events) {
    try (Run run = new Run(read(), remarks())) {
      ModelCheck.Result found = run.check(events);
      Breach breach = found.breach();
      return new Result(
          CheckSummary.toJson(found),
          () -> CheckSummary.of(found),
          null,
          breach == null ? null : breach.getMessage());
    }
  }

  static Result finish(
      ResultFolder folder,
      Map<String, Object> fields,
      Map<String, Object> legend,
      Scenario scenario,
      Supplier<String> summary) {
    Map<String, Object> manifest = new LinkedHashMap<>(fields);
    manifest.put("scenario", scenario.resolved());
    manifest.put(Legends.FIELD, legend);
    folder.finish(manifest);
    return new Result(fields, summary, folder.name(), null);
  }

  private Scenario read() {
    return source.read(relay::warn);
  }

  /** The scenario that each of many runs starts from. */
  private Scenario base() {
    return Run.withoutSweep(read());
  }

  private Remarks remarks() {
    return new Remarks(relay::warn);
  }
}
