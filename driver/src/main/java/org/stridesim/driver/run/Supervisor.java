package org.stridesim.driver.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.checkpoint.Checkpoint;
import org.stridesim.driver.checkpoint.CheckpointStore;
import org.stridesim.driver.checkpoint.Checkpointer;
import org.stridesim.driver.checkpoint.DamagedCheckpointException;
import org.stridesim.driver.checkpoint.Schedule;
import org.stridesim.driver.checkpoint.SliceStore;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.ResultWriter;
import org.stridesim.driver.spark.LostStateException;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.kernel.Union;
import org.stridesim.lp.internal.run.Conclusion;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.RunLoop;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Steering;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.scenario.Scratch;

/**
 * Sees a simulation through. It starts from the latest sound checkpoint, or else from time 0, and
 * does so again whenever a task or an executor takes a partition's state with it.
 */
final class Supervisor {
  /** How many times in a row a run may fail without getting further than it has been. */
  private static final int MOST_SETBACKS = 4;

  private static final String FROM_THE_START = " has no checkpoint, so the run starts at time 0";

  /** Where a run keeps its tables and its checkpoints. */
  record Storage(
      ResultFolder folder,
      ResultWriter writer,
      CheckpointStore checkpoints,
      SliceStore slices,
      Schedule schedule) {
    /** A failure, which also says how to go on if anything has been kept. */
    SimulationException withWayToResume(SimulationException failure) {
      return !folder.isKept()
          ? failure
          : new SimulationException(
              failure.getMessage()
                  + "\nTo go on from the last checkpoint, repeat the command with --resume --out "
                  + folder.name(),
              failure);
    }
  }

  /** How a run ended, and on which engine: the loss of executors may have changed it. */
  record LastAttempt(Engine engine, Conclusion conclusion) {}

  private final Study study;
  private final Site site;
  private final Scratch scratch;
  private final Remarks remarks;
  private final @Nullable Storage storage;

  /** The attempt that is under way, or that ended last: its time counts in the next one's. */
  private @Nullable Simulation simulation;

  private double choosingSeconds;

  /** The partitions of an attempt that was given up while it was still exact, until they go on. */
  private List<Kernel> exactPrefix = List.of();

  Supervisor(Study study, Site site, Scratch scratch, Remarks remarks, @Nullable Storage storage) {
    this.study = study;
    this.site = site;
    this.scratch = scratch;
    this.remarks = remarks;
    this.storage = storage;
  }

  /** Whether the run goes on from a checkpoint. */
  boolean hasCheckpoint() {
    return storage != null
        && storage.folder().isResumed()
        && storage.checkpoints().latest() != null;
  }

  /** Counts the wall time that went into choosing an engine as part of the run. */
  void chargeFor(double seconds) {
    choosingSeconds = seconds;
  }

  /** The engine to go on with: the one asked for, with the choices that a resumed run had made. */
  Engine continuing(Engine asked) {
    if (storage == null || !storage.folder().isResumed()) {
      return asked;
    }
    Checkpoint from = storage.checkpoints().latest();
    if (from == null) {
      remarks.warn(storage.folder().name() + FROM_THE_START);
      return asked;
    }
    Checkpoint.Setup setup = from.setup();
    if (setup.protocol() != asked.protocol()) {
      // The scenario is the same, so a tolerance had made the run turn to an exact engine.
      TransportKind transport = TransportKind.valueOf(setup.transport().toUpperCase(Locale.ROOT));
      String master = transport == TransportKind.THREADS ? null : asked.master();
      return new Engine(setup.protocol(), asked.window(), transport, setup.partitions(), master);
    }
    return asked.resumingWith(setup.partitions());
  }

  /**
   * Runs to the end, or until it is plain that the run has to be exact.
   *
   * @param start makes the partitions at time 0
   */
  LastAttempt run(Engine engine, Transport.Origin start, Observer observer) {
    try {
      return persevere(engine, start, observer);
    } catch (SimulationException e) {
      throw storage == null ? e : storage.withWayToResume(e);
    }
  }

  private LastAttempt persevere(Engine first, Transport.Origin start, Observer observer) {
    Engine engine = first;
    long furthest = -1;
    for (int setbacks = 0; ; ) {
      try {
        return attempt(engine, start, observer);
      } catch (DamagedCheckpointException damage) {
        if (storage == null) {
          throw damage;
        }
        storage.checkpoints().rejectLatest(damage);
      } catch (LostStateException loss) {
        long reached = simulation == null ? 0 : simulation.supersteps();
        setbacks = reached > furthest ? 1 : setbacks + 1;
        furthest = Math.max(furthest, reached);
        if (setbacks > MOST_SETBACKS || Interruption.isPending()) {
          throw new SimulationException(
              "the run keeps failing after superstep " + reached + ": " + loss.getMessage(), loss);
        }
        remarks.warn(
            "recovering from a failure after superstep " + reached + ": " + loss.getMessage());
        engine = site.afterLoss(engine, remarks);
      }
    }
  }

  private LastAttempt attempt(Engine engine, Transport.Origin start, Observer observer) {
    Checkpoint from = checkpointFor(engine);
    Steering steering = from == null ? engine.steering(study.definition()) : from.steering();
    List<Kernel> prefix = engine.transport() == TransportKind.THREADS ? exactPrefix : List.of();
    exactPrefix = List.of();
    Transport.Origin origin = from == null ? start : from.origin(start);
    if (!prefix.isEmpty()) {
      origin = engine.partitions() == prefix.size() ? prefix::get : partition -> Union.of(prefix);
    }
    try (Transport transport = site.open(engine, origin, scratch, remarks)) {
      Simulation.Mark mark = from == null ? Simulation.Mark.START.at(choosingSeconds) : from.mark();
      if (simulation != null) {
        mark = prefix.isEmpty() ? mark.at(simulation.loopSeconds()) : simulation.mark();
      }
      List<Observer> observers = new ArrayList<>(List.of(observer, new SlowRunAdvice(engine)));
      if (storage != null) {
        if (prefix.isEmpty()) {
          prepare(storage, engine, transport, from);
        }
        observers.add(storage.writer());
        observers.add(
            new Checkpointer(
                storage.checkpoints(), storage.schedule(), setupOf(engine), steering, mark));
      } else {
        observers.add(new Brake());
      }
      RunLoop loop = new RunLoop(study, transport, remarks, observers);
      simulation = loop.simulation();
      Conclusion conclusion = loop.run(steering, mark);
      if (storage != null && conclusion instanceof Conclusion.Finished finished) {
        storage.writer().finish(transport, finished.outcome());
      }
      if (conclusion instanceof Conclusion.Fallback fallback && fallback.isExactSoFar()) {
        exactPrefix = transport.kernelsAtHand();
      }
      return new LastAttempt(engine, conclusion);
    }
  }

  private @Nullable Checkpoint checkpointFor(Engine engine) {
    Checkpoint latest = storage == null ? null : storage.checkpoints().latest();
    return latest != null && latest.setup().protocol() == engine.protocol() ? latest : null;
  }

  /** Nothing is deleted before this, when the partitions have been restored. */
  private void prepare(
      Storage storage, Engine engine, Transport transport, @Nullable Checkpoint from) {
    if (!engine.isEmbedded()) {
      storage.folder().requireVisibleTo(transport);
    }
    storage.checkpoints().rewindTo(from);
    if (from != null) {
      from.notes().forEach(remarks::note);
      // That warning was of the first attempt, and would be false of this one.
      from.warnings().stream()
          .filter(text -> !text.endsWith(FROM_THE_START))
          .forEach(remarks::warn);
      remarks.note("went on from the checkpoint after superstep " + from.mark().supersteps());
    }
    if (!storage.schedule().isOff()) {
      Interruption.expectCheckpoint(
          engine.transport() != TransportKind.THREADS || storage.folder().isRemote());
    }
  }

  private static Checkpoint.Setup setupOf(Engine engine) {
    return new Checkpoint.Setup(
        engine.protocol(), engine.transport().toString(), engine.partitions());
  }
}
