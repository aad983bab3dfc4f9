package org.stridesim.driver.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.Tables;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.description.Controls;
import org.stridesim.lp.internal.description.Declarations;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.scenario.Scenario;

/** Runs every point of a design, and writes one result. Runs are numbered point by point. */
public final class Sweep {
  private record Finished(int run, Attempt attempt) {}

  private final Design design;
  private final Map<String, Object> scenario;
  private final String model;
  private final long seed;
  private final Legend legend;
  private final Controls controls;
  private final Consumer<String> warnings;
  private final NavigableMap<Integer, Attempt.Failure> failures = new TreeMap<>();

  /** A sweep around a scenario that has no {@code sweep} key, and that it may change. */
  public Sweep(Scenario base, Design design, Consumer<String> warnings) {
    this.design = design;
    this.model = Study.modelOf(base.root()).name();
    this.seed = Crew.seedOf(base);
    // Where runs take place changes no result, so a sweep may resume elsewhere.
    this.scenario = base.set("engine.master=").resolved();
    this.scenario.remove("engine", Map.of());
    this.warnings = warnings;
    Declarations declared = new Declarations();
    design.points().forEach(point -> Legends.ask(scenario, point::applyTo, declared));
    this.legend = declared.legend();
    this.controls = declared.controls(scenario);
  }

  /** How many runs it has. */
  public int size() {
    return design.points().size() * design.replications();
  }

  /** Readies a folder for resuming. A finished sweep that has kept its runs awaits others. */
  public void reopen(String folder) {
    Journal journal = journalIn(folder);
    if (journal.exists()) {
      ResultFolder.markUnfinished(folder);
    } else if (journal.isRemnant() && ResultFolder.isFinished(folder)) {
      journal.delete();
    }
  }

  /**
   * Does the runs that the folder lacks, and completes it.
   *
   * @param progress told how many runs are over
   */
  public SweepResult runInto(ResultFolder folder, Crew crew, IntConsumer progress) {
    long start = System.nanoTime();
    Journal journal = journalIn(folder.name());
    journal.requireOwn(folder);
    controls.ties().forEach(tie -> Ties.warningFor(tie, values()).ifPresent(warnings));
    BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
    int over = 0;
    for (int run = 0; run < size(); run++) {
      if (journal.read(pointOf(run), replicationOf(run)).isPresent()) {
        over++;
      } else {
        int number = run;
        Consumer<Scenario> point = design.points().get(pointOf(run))::applyTo;
        var unused =
            crew.submit(point.andThen(journal::align), replicationOf(run))
                .thenAccept(attempt -> finished.add(new Finished(number, attempt)));
      }
    }
    while (over < size()) {
      keep(next(finished), journal, folder);
      if (Interruption.isPending()) {
        throw new SimulationException(
            "the sweep was interrupted"
                + (folder.isKept() ? "; carry on with --resume --out " + folder.name() : ""));
      }
      progress.accept(++over);
    }
    if (failures.size() == size()) {
      throw Attempt.Failure.ofAll(failures.values()).toException();
    }
    SweepResult result = collate(journal, new Tables(folder.tables()), start);
    Map<String, Object> manifest = new LinkedHashMap<>(result.toJson(folder.name()));
    manifest.put("scenario", scenario);
    Stream<Metric> metrics = result.points().stream().flatMap(point -> point.metrics().stream());
    manifest.put(Legends.FIELD, Legends.toJson(legend, metrics.map(Metric::name)));
    folder.finish(manifest);
    if (failures.isEmpty()) {
      journal.delete();
    }
    return result;
  }

  private static Finished next(BlockingQueue<Finished> finished) {
    try {
      return finished.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("the sweep was interrupted; carry on with --resume", e);
    }
  }

  private void keep(Finished one, Journal journal, ResultFolder folder) {
    if (one.attempt() instanceof Attempt.Replication run) {
      journal.write(pointOf(one.run()), replicationOf(one.run()), run);
      folder.keepForResuming();
    } else if (one.attempt() instanceof Attempt.Failure failure) {
      failures.put(one.run(), failure);
    }
  }

  private SweepResult collate(Journal journal, Tables target, long startNanos) {
    KeyColumns keys = new KeyColumns(values());
    List<SweepResult.Point> points = new ArrayList<>();
    List<SweepResult.Failure> failed = new ArrayList<>();
    long events = 0;
    try (SweepTables tables = new SweepTables(target, keys)) {
      for (int point = 0; point < design.points().size(); point++) {
        Ensemble ensemble = gather(point, journal, tables);
        points.add(summarise(point, ensemble, tables));
        events += ensemble.outcomes().mapToLong(Outcome::events).sum();
      }
      failures.forEach(
          (run, failure) -> {
            tables.addFailure(pointOf(run), replicationOf(run), failure.message());
            failed.add(
                new SweepResult.Failure(pointOf(run), replicationOf(run), failure.message()));
            warnings.accept(
                design.points().get(pointOf(run)).prefix() + "failed: " + failure.message());
          });
    }
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    return new SweepResult(
        model,
        legend,
        seed,
        design.replications(),
        events,
        seconds,
        design.keys(),
        keys.units(),
        points,
        failed);
  }

  private Ensemble gather(int point, Journal journal, SweepTables tables) {
    List<Attempt.Replication> runs = new ArrayList<>();
    for (int replication = 0; replication < design.replications(); replication++) {
      if (!failures.containsKey(point * design.replications() + replication)) {
        Attempt.Replication run = journal.reread(point, replication);
        tables.addRun(point, replication, run);
        runs.add(run);
      }
    }
    return new Ensemble(runs, legend);
  }

  private SweepResult.Point summarise(int number, Ensemble ensemble, SweepTables tables) {
    Design.Point point = design.points().get(number);
    List<Metric> means = ensemble.metrics(Metric.CONFIDENCE);
    if (ensemble.size() > 0) {
      tables.addPoint(number, ensemble, means);
    }
    ensemble.warnings().forEach(warning -> warnings.accept(point.prefix() + warning));
    return new SweepResult.Point(
        number, point.values(), ensemble.size(), means, ensemble.warnings());
  }

  private Journal journalIn(String folder) {
    Map<String, Object> identity = new LinkedHashMap<>();
    identity.put("scenario", scenario);
    identity.put("points", values());
    boolean placed =
        design.keys().contains("engine.placement")
            || Stream.concat(Stream.of(scenario), values().stream())
                .anyMatch(
                    keys ->
                        keys.get("engine") instanceof Map<?, ?> engine
                            && engine.containsKey("placement"));
    return new Journal(folder, identity, placed);
  }

  private List<Map<String, Object>> values() {
    return design.points().stream().map(Design.Point::values).toList();
  }

  private int pointOf(int run) {
    return run / design.replications();
  }

  private int replicationOf(int run) {
    return run % design.replications();
  }
}
