package org.stridesim.driver.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.checkpoint.CheckpointStore;
import org.stridesim.driver.checkpoint.Fingerprint;
import org.stridesim.driver.checkpoint.Schedule;
import org.stridesim.driver.checkpoint.SliceStore;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.ResultWriter;
import org.stridesim.lp.internal.check.ModelCheck;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Conclusion.Fallback;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.internal.slicing.Cuts;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;

/** One scenario, read and ready to be simulated. */
public final class Run implements AutoCloseable {
  private final Scenario scenario;
  private final Remarks remarks;
  private final Scratch scratch;
  private final Study study;
  private final Engine engine;
  private final Placer placer;
  private final Schedule schedule;
  private final boolean leavesGangOpen;
  private final Map<String, Object> asWritten;

  /** Says so if a scenario has a sweep, which one run or solution leaves out. */
  static void noteSweep(Scenario scenario, Remarks remarks) {
    if (scenario.root().get("sweep").isPresent()) {
      remarks.note("this is the scenario's base point only; 'stride sweep' runs its 'sweep'");
    }
  }

  /** Reads and checks a scenario, and the files that it names. */
  public Run(Scenario scenario, Remarks remarks) {
    noteSweep(scenario, remarks);
    this.scenario = withoutSweep(scenario);
    this.remarks = remarks;
    this.scratch = new Scratch();
    this.asWritten = scenario.resolved();
    this.schedule = Schedule.of(scenario.root().get("engine").get("checkpoint"));
    try {
      EngineRequest request = new EngineRequest(scenario.root().get("engine"));
      this.study = Study.of(scenario.root(), scratch, remarks);
      this.leavesGangOpen = request.leavesGangOpen();
      this.placer = new Placer(request, study.definition(), remarks);
      this.engine = placer.fit(request.resolve(study, remarks));
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private Run(Run first, Setting engineKeys, Remarks remarks) {
    this.scenario = first.scenario;
    this.remarks = remarks;
    this.scratch = first.scratch;
    this.asWritten = first.asWritten;
    this.study = first.study;
    this.schedule = Schedule.of(engineKeys.get("checkpoint"));
    EngineRequest request = new EngineRequest(engineKeys);
    engineKeys.rejectUnread();
    this.leavesGangOpen = request.leavesGangOpen();
    this.placer = new Placer(request, study.definition(), remarks);
    this.engine = placer.fit(request.resolve(study, remarks));
  }

  /** Reads a scenario that is to be simulated into a folder, which may hold the run's beginning. */
  public static Run into(ResultFolder folder, Scenario scenario, Remarks remarks) {
    if (folder.isResumed()) {
      CheckpointStore.scenarioIn(folder).ifPresent(scenario::resuming);
    }
    return new Run(scenario, remarks);
  }

  /**
   * The same model under other {@code engine} keys, without reading its input again. It shares this
   * run's temporary files, so closing either ends both.
   */
  public Run under(Setting engineKeys, Remarks remarks) {
    return new Run(this, engineKeys, remarks);
  }

  /** Removes the key that only {@code stride sweep} reads, and returns the scenario. */
  public static Scenario withoutSweep(Scenario scenario) {
    return scenario.root().get("sweep").isPresent() ? scenario.set("sweep=") : scenario;
  }

  /** The run in a form that takes one core. */
  public Solo solo() {
    Engine alone = Solo.engineFor(engine);
    try (Site site = new Site()) {
      Surveyor surveyor = new Surveyor(study, alone, site, scratch, remarks);
      return new Solo(study, alone, placer.place(surveyor, null), scratch.files());
    }
  }

  /** Tests whether its model keeps the rules, in so many events or else in the usual number. */
  public ModelCheck.Result check(OptionalLong events) {
    return ModelCheck.of(study.definition(), events);
  }

  /** Simulates it, and keeps only the figures. */
  public FinishedRun simulate(Site site, Observer observer) {
    return simulate(site, observer, null);
  }

  /** Simulates it, and completes a result folder. */
  public FinishedRun simulateInto(ResultFolder folder, Site site, Observer observer) {
    FinishedRun result = simulate(site, observer, storageIn(folder));
    Map<String, Object> manifest = new LinkedHashMap<>(result.toJson(folder.name()));
    manifest.put("warmup", result.outcome().warmup());
    manifest.put("model_seconds", result.outcome().clock());
    manifest.put("trace_rate", study.definition().traceRate());
    manifest.put("scenario", scenario.resolved());
    manifest.put(Legends.FIELD, result.legendJson());
    folder.finish(manifest);
    return result;
  }

  private Supervisor.Storage storageIn(ResultFolder folder) {
    ResultWriter writer = new ResultWriter(folder.tables());
    Fingerprint fingerprint = new Fingerprint(asWritten, scenario.resolved(), engine.protocol());
    CheckpointStore checkpoints =
        new CheckpointStore(folder, writer, fingerprint, study.definition(), remarks);
    SliceStore slices = new SliceStore(folder, fingerprint, remarks);
    return new Supervisor.Storage(folder, writer, checkpoints, slices, schedule);
  }

  private FinishedRun simulate(Site site, Observer observer, Supervisor.@Nullable Storage storage) {
    Scout scout = new Scout(study);
    SlicedRun sliced = new SlicedRun(study, scout, site, scratch, remarks, storage, observer);
    Optional<Cuts> begun = storage == null ? Optional.empty() : storage.slices().cuts();
    if (begun.isPresent()) {
      return sliced.resume(engine, begun.get());
    }
    Supervisor supervisor = new Supervisor(study, site, scratch, remarks, storage);

    Engine chosen = supervisor.continuing(engine);
    if (chosen.isOpen() && !placer.isGiven() && !supervisor.hasCheckpoint()) {
      chosen = new Chooser(study, site, remarks, scout).choose(chosen);
    }
    if (chosen.protocol() == ProtocolKind.TIME_PARALLEL) {
      return sliced.start(chosen);
    }
    supervisor.chargeFor(scout.seconds());
    Engine sized = leavesGangOpen ? site.prepareEither(chosen, remarks) : site.prepare(chosen);
    Supervisor.LastAttempt last = supervisor.run(sized, origin(sized, site, storage), observer);
    if (last.conclusion() instanceof Fallback fallback) {
      remarks.note("ran exactly, so the error is 0: " + fallback.reason());
      Engine exact = sized.exactInstead(study.definition(), fallback, site.canFormGang(sized));
      last = supervisor.run(exact, origin(exact, site, storage), observer);
    }
    return new FinishedRun(
        study, last.engine(), last.conclusion().outcome(), remarks.notes(), remarks.warnings());
  }

  private Transport.Origin origin(Engine sized, Site site, Supervisor.@Nullable Storage storage) {
    Surveyor surveyor = new Surveyor(study, sized, site, scratch, remarks);
    return study.origin(placer.place(surveyor, storage == null ? null : storage.folder()));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
