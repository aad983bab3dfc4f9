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
import org.stridesim.lp.internal.protocol.Plan;
import org.stridesim.lp.internal.protocol.Protocol;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.protocol.Report;

/** The transport within one JVM: a thread for each core, and batches that are never packed. */
public final class Threads implements Transport {
  private final Partition[] partitions;
  private final Switchboard switchboard;
  private final Links[] links;
  private final int workers;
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
    workers = Math.min(count, threads);
    partitions = new Partition[count];
    links = new Links[count];
    switchboard = new Switchboard(count, workers == count);
    // Each thread allocates its own partitions, which keeps them off each other's cache lines.
    inParallel(worker -> share(worker).forEach(i -> create(i, origin.kernelOf(i))));
  }

  private void create(int number, Kernel kernel) {
    partitions[number] = new Partition(kernel);
    links[number] = switchboard.inStep(number, kernel.definition().stride());
  }

  @Override
  public List<Report> run(Plan plan) {
    Protocol[] protocols = new Protocol[partitions.length];
    boolean runsAhead = plan.gait().protocol() == ProtocolKind.ASYNC;
    inParallel(
        worker -> {
          share(worker).forEach(i -> protocols[i] = partitions[i].begin(plan));
          Worker.drive(
              share(worker).mapToObj(i -> protocols[i]).toArray(Protocol[]::new),
              share(worker)
                  .mapToObj(i -> runsAhead ? switchboard.queued(i) : links[i])
                  .toArray(Links[]::new),
              () -> failure.get() != null);
        });
    return Arrays.stream(protocols).map(Protocol::report).toList();
  }

  @Override
  public <T> List<T> each(Task<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(partitions.length, null));
    inParallel(worker -> share(worker).forEach(i -> results.set(i, task.apply(partitions[i]))));
    return results;
  }

  @Override
  public int longestPlan() {
    return 1 << 15;
  }

  @Override
  public void close() {
    helpers.shutdown();
  }

  private IntStream share(int worker) {
    return IntStream.range(
        worker * partitions.length / workers, (worker + 1) * partitions.length / workers);
  }

  /** Runs one piece of work for each worker, the first on this thread, and rethrows a failure. */
  private void inParallel(IntConsumer work) {
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int worker = 1; worker < workers; worker++) {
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
