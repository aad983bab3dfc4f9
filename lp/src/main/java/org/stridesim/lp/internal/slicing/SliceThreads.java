package org.stridesim.lp.internal.slicing;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.stridesim.lp.SimulationException;

/** Runs slices on so many threads of this JVM. */
public record SliceThreads(int threads) implements SliceCrew {
  private static final long POLL_MILLIS = 200;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Done(SliceTask task, byte[] result) {}

  @Override
  public void run(
      SliceJob job,
      List<SliceTask> tasks,
      BiConsumer<SliceTask, byte[]> done,
      DoubleConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, SliceThreads::daemon);
    try {
      CompletionService<Done> results = new ExecutorCompletionService<>(pool);
      DoubleAdder shares = new DoubleAdder();
      for (SliceTask task : tasks) {
        Future<Done> unused = results.submit(() -> new Done(task, job.run(task, gauge(shares))));
      }
      for (int left = tasks.size(); left > 0; ) {
        Future<Done> next = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          done.accept(next.get().task(), next.get().result());
          left--;
        }
        progress.accept(shares.sum());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("interrupted", e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Adds one task's progress to that of all, and ends the task once nobody waits for it. */
  private static DoubleConsumer gauge(DoubleAdder shares) {
    double[] last = {0};
    return share -> {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      shares.add(share - last[0]);
      last[0] = share;
    };
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "stride-slices");
    thread.setDaemon(true);
    return thread;
  }
}
