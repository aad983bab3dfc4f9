package org.stridesim.driver.run;

import org.jspecify.annotations.Nullable;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.result.Spills;
import org.stridesim.driver.text.Plural;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.protocol.Position;
import org.stridesim.lp.internal.protocol.Report;
import org.stridesim.lp.internal.protocol.Tuples;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.slicing.Cuts;
import org.stridesim.lp.internal.slicing.Shelf;
import org.stridesim.lp.internal.slicing.SliceCrew;
import org.stridesim.lp.internal.slicing.SliceJob;
import org.stridesim.lp.internal.slicing.Spliced;
import org.stridesim.lp.internal.slicing.TimeParallel;
import org.stridesim.lp.scenario.Scratch;

/**
 * Sees a {@code time-parallel} run through: keeps its slices as they end, and writes its tables.
 */
record SlicedRun(
    Study study,
    Scout scout,
    Site site,
    Scratch scratch,
    Remarks remarks,
    Supervisor.@Nullable Storage storage,
    Observer observer) {
  FinishedRun start(Engine asked) {
    scout.goAhead();
    Engine engine = site.prepare(asked);
    Cuts cuts = Cuts.of(scout.pilot(), engine.partitions());
    if (cuts.slices() < engine.partitions()) {
      remarks.note("the run is long enough for only " + Plural.of(cuts.slices(), "slice"));
    }
    if (storage != null) {
      storage.checkpoints().rewindTo(null);
      storage.slices().begin(cuts);
    }
    return run(engine.inSlices(cuts.slices()), cuts);
  }

  /** Runs those that an earlier attempt did not finish. */
  FinishedRun resume(Engine asked, Cuts cuts) {
    int slices =
        asked.partitions() > cuts.slices() && cuts.isFinest() ? asked.partitions() : cuts.slices();
    return run(asked.resumingWith(slices).inSlices(cuts.slices()), cuts);
  }

  private FinishedRun run(Engine engine, Cuts cuts) {
    SliceCrew crew = site.crew(engine, scratch);
    Shelf shelf = storage == null || storage.schedule().isOff() ? Shelf.NONE : storage.slices();
    if (storage != null) {
      Interruption.expectCheckpoint(
          engine.transport() != TransportKind.THREADS || storage.folder().isRemote());
    }
    long start = System.nanoTime() - (long) (scout.seconds() * 1e9);
    Spills spills = storage == null ? null : Spills.of(storage.folder());
    SliceJob job = new SliceJob(study.definition(), cuts, scout.bookmarks(), spills);
    TimeParallel run = new TimeParallel(study, job, engine.tolerance(), crew, shelf);
    try (Spliced spliced = run.run(share -> report(share, start, cuts))) {
      if (storage != null && storage.slices().found() > 0) {
        remarks.note("went on with " + Plural.of(storage.slices().found(), "finished slice"));
      }
      Outcome outcome = spliced.outcome(secondsSince(start), remarks);
      if (storage != null && spills != null) {
        spills.adopt(spliced.spills(), study.definition());
        storage.writer().ran(0, new Report(Position.START, 0, spliced.log(), new Tuples(), 0), 0);
        storage.writer().finish(spliced.transport(), outcome);
      }
      return new FinishedRun(study, engine, outcome, remarks.notes(), remarks.warnings());
    } catch (SimulationException e) {
      throw storage == null ? e : storage.withWayToResume(e);
    }
  }

  private void report(double share, long start, Cuts cuts) {
    Interruption.check();
    observer.sliced(share, secondsSince(start), cuts.slices());
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
