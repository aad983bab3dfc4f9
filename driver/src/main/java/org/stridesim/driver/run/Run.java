package org.stridesim.driver.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.ResultWriter;
import org.stridesim.lp.internal.kernel.Placement;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.internal.window.ExactRunNeeded;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;

/** One scenario, read and ready to be simulated. */
public final class Run implements AutoCloseable {
  private final Scenario scenario;
  private final Remarks remarks;
  private final Scratch scratch = new Scratch();
  private final Study study;
  private final Engine engine;

  /** Reads and checks a scenario, and the files that it names. */
  public Run(Scenario scenario, Remarks remarks) {
    this.scenario = scenario;
    this.remarks = remarks;
    try {
      EngineRequest request = new EngineRequest(scenario.root().get("engine"));
      this.study = Study.of(scenario.root(), scratch, remarks);
      this.engine = request.resolve(study.definition(), remarks);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** Simulates it, and keeps only the figures. */
  public Result simulate(Site site, Observer observer) {
    return simulate(site, observer, null);
  }

  /** Simulates it, and completes a result folder. */
  public Result simulateInto(ResultFolder folder, Site site, Observer observer) {
    Result result = simulate(site, observer, new ResultWriter(folder.tables()));
    Map<String, Object> manifest = new LinkedHashMap<>(result.toJson(folder.name()));
    manifest.put("warmup", result.outcome().warmup());
    manifest.put("model_seconds", result.outcome().clock());
    manifest.put("trace_rate", study.definition().traceRate());
    manifest.put("scenario", scenario.resolved());
    folder.finish(manifest);
    return result;
  }

  private Result simulate(Site site, Observer observer, @Nullable ResultWriter writer) {
    Engine sized = site.prepare(engine);
    try {
      return simulate(sized, site, observer, writer);
    } catch (ExactRunNeeded need) {
      remarks.note("ran exactly, so the error is 0: " + need.getMessage());
      if (writer != null) {
        writer.startOver();
      }
      Engine exact = sized.exactInstead(study.definition(), need, site.canFormGang(sized));
      return simulate(exact, site, observer, writer);
    }
  }

  private Result simulate(
      Engine sized, Site site, Observer observer, @Nullable ResultWriter writer) {
    List<Observer> observers = new ArrayList<>(List.of(observer, new SlowRunAdvice(sized)));
    if (writer != null) {
      observers.add(writer);
    }
    Transport.Origin origin = study.origin(new Placement.RoundRobin(sized.partitions()));
    try (Transport transport = site.open(sized, origin, scratch)) {
      Outcome outcome =
          new Simulation(study, transport, remarks, observers)
              .run(sized.steering(study.definition()));
      if (writer != null) {
        writer.finish(transport, outcome);
      }
      return new Result(study, sized, outcome, remarks.notes(), remarks.warnings());
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
