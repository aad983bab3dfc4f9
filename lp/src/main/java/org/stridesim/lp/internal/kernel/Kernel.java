package org.stridesim.lp.internal.kernel;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Arrivals;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.event.Batch;
import org.stridesim.lp.internal.event.Calendar;
import org.stridesim.lp.internal.event.EventHeap;
import org.stridesim.lp.internal.event.EventList;
import org.stridesim.lp.internal.event.EventWords;
import org.stridesim.lp.internal.image.Reloader;
import org.stridesim.lp.internal.image.Snapshot;
import org.stridesim.lp.internal.population.Directory;
import org.stridesim.lp.internal.population.Ledger;
import org.stridesim.lp.internal.population.Node;
import org.stridesim.lp.internal.population.Placement;
import org.stridesim.lp.internal.population.Population;
import org.stridesim.lp.internal.recording.Epilogue;
import org.stridesim.lp.internal.recording.Recorder;
import org.stridesim.lp.internal.recording.Timesheet;

/**
 * Runs one partition's events. A protocol says how far, and in which of two ways: {@linkplain
 * #runInOrder in time order}, or {@linkplain #runByProcess LP by LP}, which is faster.
 */
public final class Kernel {
  /** From this many events, a cascade's generation is quicker LP by LP than through the heap. */
  private static final int WIDE_CASCADE = 256;

  /** The cost of a message that is combined with others, as measured on the search model. */
  private static final double COMBINED = 0.1;

  final Definition definition;
  final Directory directory;
  final Calendar calendar;
  final Population population;
  private final Recorder recorder;
  final PendingEvents pending;

  // These hold nothing between passes but counts, so they are not saved or copied.
  final EventHeap heap;
  final Router router;
  final Dispatcher<?> dispatcher;
  private final WindowPass windowPass;
  private final EventList unpacked;
  private final Consumer<EventList> receiver;
  private @Nullable Tap watcher;
  private @Nullable SharedObjects shared;

  private @Nullable Timesheet timesheet;
  private @Nullable Ledger ledger;

  /** One partition of a model at time 0. */
  public Kernel(Definition definition, Placement placement, int partition) {
    this(
        definition,
        new Directory(placement, partition, definition.processes()),
        new Recorder(definition),
        new Inflow<>(definition),
        new Pace());
    Inflow.admitStartEvents(definition, directory, router);
  }

  /** A partition with no LP or event yet. */
  Kernel(
      Definition definition, Directory directory, Recorder recorder, Inflow<?> inflow, Pace pace) {
    this(
        definition,
        directory,
        new Calendar(definition.stride()),
        new Population(definition, directory),
        recorder,
        inflow,
        pace);
  }

  private Kernel(
      Definition definition,
      Directory directory,
      Calendar calendar,
      Population population,
      Recorder recorder,
      Inflow<?> inflow,
      Pace pace) {
    this.definition = definition;
    this.directory = directory;
    this.calendar = calendar;
    this.population = population;
    this.recorder = recorder;
    this.heap = new EventHeap(definition.stride());
    this.router = new Router(definition, directory, calendar, heap);
    this.dispatcher = new Dispatcher<>(definition, directory, population, recorder, router);
    this.pending = new PendingEvents(calendar, inflow, pace, directory, router);
    this.windowPass =
        new WindowPass(
            definition.stride(), directory, population, pending, heap, router, dispatcher);
    this.receiver = router::deliver;
    this.unpacked = new EventList(definition.stride());
  }

  /**
   * A kernel that goes on from this one's LPs and pending events, with nothing yet recorded. It
   * changes them in place, so this one must not run until the snapshot has been restored.
   */
  public Kernel fork(Snapshot before) {
    router.dropBlocks();
    before.save(calendar).save(population);
    try {
      // Arrivals may be reading a file, whose position no snapshot holds.
      Inflow<?> arrivals = new Reloader(definition).reload(pending.inflow);
      return new Kernel(
          definition,
          directory,
          calendar,
          population,
          new Recorder(definition),
          arrivals,
          new Pace());
    } catch (IOException | ClassNotFoundException | StackOverflowError e) {
      throw Reloader.uncopyableArrivals(e);
    }
  }

  /** An empty snapshot, for the state of this kernel's LPs. */
  public Snapshot snapshot() {
    if (shared == null) {
      shared = new SharedObjects(definition);
    }
    return new Snapshot(shared);
  }

  /**
   * Runs every event before a barrier, one LP after another. What an LP sends itself runs too if it
   * is before the barrier; what it sends any other LP waits for the next pass.
   *
   * @param window the usual distance between barriers
   */
  public void runByProcess(double barrier, double window) {
    pending.fitCalendar(window);
    windowPass.run(barrier, window);
    pending.notePace(barrier, dispatcher.events);
  }

  /** Runs every event before a barrier in time order, with those that they send to LPs here. */
  public void runInOrder(double barrier) {
    for (double oldest = oldest(); oldest < barrier; oldest = oldest()) {
      runBucketInOrder(oldest, barrier);
    }
  }

  /** Runs a little of what {@link #runInOrder} would, and returns the time that it got to. */
  public double runBucketInOrder(double oldest, double barrier) {
    router.dropBlocks();
    pending.fitCalendar(0);
    // Stragglers all wait in the first bucket, and taking them a width at a time would be
    // quadratic.
    double from = Math.max(oldest, calendar.start());
    double limit = Math.min(barrier, Barriers.edgeAfter(from, calendar.width()));
    int count = pending.take(limit);
    router.acrossProcesses = true;
    for (int i = 0; i < count; i++) {
      heap.add(calendar.words(), calendar.taken()[i]);
    }
    long instantBefore = dispatcher.instantEvents;
    while (heap.size() > 0) {
      int at = heap.removeFirst();
      dispatcher.run(directory.locate(EventWords.target(heap.words(), at)), heap.words(), at);
      router.flushIfFull();
      if (heap.size() > WIDE_CASCADE && startsGeneration(at, instantBefore)) {
        return finishCascade();
      }
    }
    router.flush();
    pending.notePace(limit, dispatcher.events);
    return limit;
  }

  /**
   * Whether an event was the last of its depth, in a cascade that pays for emptying the heap.
   *
   * @param last where the event lies in the heap's words
   * @param instantBefore how many zero-delay events had been sent when the heap was filled
   */
  private boolean startsGeneration(int last, long instantBefore) {
    return dispatcher.isExact()
        && dispatcher.instantEvents - instantBefore > heap.size() / 2
        && EventWords.depth(heap.words(), heap.first()) > EventWords.depth(heap.words(), last);
  }

  /** Runs the rest of this instant a generation at a time, and returns the time just after it. */
  private double finishCascade() {
    double time = dispatcher.time();
    router.flush();
    heap.moveTo(calendar);
    while (calendar.oldest() == time) {
      runGeneration(time);
    }
    return Math.nextUp(time);
  }

  /**
   * Runs one generation of a zero-delay cascade: the events now pending at the oldest instant,
   * which must all have one depth. None can affect another, so they run LP by LP.
   */
  public void runGeneration(double time) {
    router.dropBlocks();
    pending.fitCalendar(0);
    windowPass.runGeneration(time);
    pending.notePace(time, dispatcher.events);
  }

  /** Takes its arrivals from these from now on, or with null, takes no more. */
  public void feedFrom(@Nullable Arrivals<?> arrivals) {
    pending.inflow.replace(arrivals);
  }

  /** Has a kernel that has run nothing answer for what others did. */
  public void standFor(Ledger done) {
    ledger = done;
    dispatcher.events = done.events();
  }

  /** What the nodes of the LP with this number have done. */
  public List<Node> nodesOf(int process) {
    List<Node> own = Node.of(definition, population, process);
    return ledger == null ? own : own.stream().map(Node::number).map(ledger::node).toList();
  }

  /** This partition's share of the run's digest. */
  public long digest() {
    return ledger == null ? population.digest() : ledger.digest();
  }

  /** The time of the latest event that has run. */
  public double clock() {
    return ledger == null ? population.clock() : ledger.clock();
  }

  /** Tells the LPs that the run is over. */
  public void finish(double time, boolean ranDry) {
    timesheet = new Epilogue(definition, population, recorder, time, ranDry).run();
  }

  /** How busy the LPs were. Only after {@link #finish}. */
  public Timesheet timesheet() {
    return Objects.requireNonNull(timesheet);
  }

  /** Adds the events that another partition sent. */
  public void deliver(Batch batch) {
    batch.deliverTo(receiver, unpacked);
  }

  /** Sends events for other partitions to these batches from now on, one for each partition. */
  public void sendTo(Batch[] outbox) {
    router.outbox = outbox;
  }

  /** Lets events run out of order, none before this time; if it is infinite, one would be a bug. */
  public void expectStragglers(double horizon) {
    dispatcher.horizon = horizon;
  }

  /** Says whether time has stood still for so long that any deep zero-delay chain is endless. */
  public void suspectLoop(boolean suspect) {
    dispatcher.suspectsLoop = suspect;
  }

  /** Shows the events that run to a tap, or to none. */
  public void tap(@Nullable Tap tap) {
    dispatcher.tap = tap != null ? tap : watcher;
  }

  /** Shows events to a tap whenever the protocol has none of its own. It is not saved or forked. */
  public void watch(Tap tap) {
    watcher = tap;
  }

  /** The tap that was given to {@link #watch}, if any. */
  public @Nullable Tap watcher() {
    return watcher;
  }

  /** The earliest time of an event pending here or of any arrival; infinite if there is none. */
  public double oldest() {
    return pending.oldest();
  }

  /** The recent mean time between events; NaN at first. */
  public double eventGap() {
    return pending.pace.gap();
  }

  /**
   * How many events have run, with each combined one counted as the messages that it stands for.
   */
  public long events() {
    return dispatcher.events + dispatcher.surplus;
  }

  /** How many times an LP has been handed an event. */
  public long handled() {
    return dispatcher.events;
  }

  /** What those have cost, in events that are not combined. */
  public double effort() {
    return (double) dispatcher.events + COMBINED * (double) dispatcher.surplus;
  }

  /** How many of them were earlier than one that their LP had run. */
  public long stragglers() {
    return dispatcher.stragglers;
  }

  /** The model. */
  public Definition definition() {
    return definition;
  }

  /** This partition's number. */
  public int partition() {
    return directory.partition();
  }

  /** The number of partitions. */
  public int partitions() {
    return directory.partitions();
  }

  /** The partition that owns an LP. */
  public int ownerOf(int address) {
    return directory.ownerOf(address);
  }

  /** This partition's LPs. */
  public Population population() {
    return population;
  }

  /** What they have measured. */
  public Recorder recorder() {
    return recorder;
  }
}
