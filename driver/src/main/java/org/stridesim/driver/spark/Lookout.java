package org.stridesim.driver.spark;

import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.jspecify.annotations.Nullable;

/**
 * Runs a state's jobs, and ends them as soon as an executor that holds some of it is lost. Spark
 * would go on retrying, and waiting for that executor, though no retry can succeed.
 */
final class Lookout extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final String group = "stride-" + UUID.randomUUID();
  private final Set<String> holders = ConcurrentHashMap.newKeySet();
  private volatile @Nullable String loss;

  Lookout(SparkContext context) {
    this.context = context;
  }

  /** Starts watching the executors with these ids. */
  void watch(Collection<String> executors) {
    holders.addAll(executors);
    if (!context.isLocal()) {
      context.addSparkListener(this);
    }
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
    if (holders.contains(removed.executorId()) && !context.isStopped()) {
      loss = "executor " + removed.executorId() + " was lost: " + removed.reason();
      context.cancelJobGroup(group);
    }
  }

  /** A job that was on its way to the scheduler at the time of the loss has not been cancelled. */
  @Override
  public void onJobStart(SparkListenerJobStart started) {
    if (loss != null && !context.isStopped()) {
      context.cancelJobGroup(group);
    }
  }

  /** Runs a job, and says what its failure means for the run. */
  <T> T run(Supplier<T> job) {
    if (loss != null) {
      throw SparkFailures.explain(context, loss, new IllegalStateException(loss));
    }
    // An interrupt frees the slot of a task that is waiting for the lost executor's shuffle.
    context.setJobGroup(group, "stride", true);
    try {
      return job.get();
    } catch (Exception e) {
      throw SparkFailures.explain(context, loss != null ? loss : String.valueOf(e.getMessage()), e);
    } finally {
      context.clearJobGroup();
    }
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
