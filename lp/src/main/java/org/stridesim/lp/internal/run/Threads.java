package org.stridesim.lp.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.protocol.Links;
import org.stridesim.lp.internal.protocol.Partition;
import org.stridesim.lp.internal.protocol.Protocol;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.protocol.Report;
import org.stridesim.lp.internal.protocol.SuperstepPlan;

/** The transport within one JVM: a thread for each core, and batches that are never packed. */
public final class Threads implements Transport {
  private final Partition[] partitions;
  private final Switchboard switchboard;
  private final Links[] links;
  private final int workers;
  private final Roster roster;
  private final ExecutorService helpers =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "stride-partitions");
            thread.setDaemon(true);
            return thread;
          });
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Creates this many partitions, on as many threads as there are cores for. */
  public Threads(Origin origin, int count) {
    this(origin, count, Runtime.getRuntime().availableProcessors());
  }

  /** Creates this many partitions, on at most so many threads. */
  public Threads(Origin origin, int count, int threads) {
    this(origin, count, new Roster(Math.min(count, threads)));
  }

  Threads(Origin origin, int count, Roster roster) {
    this.roster = roster;
    workers = roster.most();
    partitions = new Partition[count];
    links = new Links[count];
    switchboard = new Switchboard(count, workers == count);
    // Each thread allocates its own partitions, which keeps them off each other's cache lines.
    onEachThread(i -> create(i, origin.kernelOf(i)));
  }

  private void create(int number, Kernel kernel) {
    partitions[number] = new Partition(kernel);
    links[number] = switchboard.inStep(number, kernel.definition().stride());
  }

  @Override
  public List<Report> run(SuperstepPlan plan) {
    Protocol[] protocols = new Protocol[partitions.length];
    onEachThread(i -> protocols[i] = partitions[i].begin(plan));
    boolean runsAhead = plan.gait().protocol() == ProtocolKind.ASYNC;
    do {
      int threads = roster.nextShift();
      inParallel(
          threads,
          thread ->
              Worker.drive(
                  share(thread, threads).mapToObj(i -> protocols[i]).toArray(Protocol[]::new),
                  share(thread, threads)
                      .mapToObj(i -> runsAhead ? switchboard.queued(i) : links[i])
                      .toArray(Links[]::new),
                  roster.watch().or(idle -> failure.get() != null)));
    } while (!Arrays.stream(protocols).allMatch(Protocol::isDone));
    return Arrays.stream(protocols).map(Protocol::report).toList();
  }

  @Override
  public <T> List<T> each(Task<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(partitions.length, null));
    onEachThread(i -> results.set(i, task.apply(partitions[i])));
    return results;
  }

  @Override
  public int longestPlan() {
    return 1 << 15;
  }

  @Override
  public List<Kernel> kernelsAtHand() {
    return each(Partition::kernel);
  }

  @Override
  public void close() {
    helpers.shutdown();
  }

  /** The partitions of one of so many threads. */
  private IntStream share(int thread, int threads) {
    return IntStream.range(
        thread * partitions.length / threads, (thread + 1) * partitions.length / threads);
  }

  private void onEachThread(IntConsumer forPartition) {
    inParallel(workers, thread -> share(thread, workers).forEach(forPartition));
  }

  /** Runs one piece of work on each of so many threads, this one first, and rethrows a failure. */
  private void inParallel(int threads, IntConsumer work) {
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int worker = 1; worker < threads; worker++) {
      int number = worker;
      others.add(CompletableFuture.runAsync(() -> guard(work, number), helpers));
    }
    guard(work, 0);
    others.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  private void guard(IntConsumer work, int worker) {
    try {
      work.accept(worker);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  @Override
  public double exchangeCost(ProtocolKind protocol) {
    return 60 + 2.0 * partitions.length * partitions.length;
  }

  @Override
  public int cores() {
    return workers;
  }

  @Override
  public boolean isOnOneMachine() {
    return true;
  }
}
