package org.stridesim.driver.spark;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorExcluded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerNodeExcluded;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;
import scala.collection.JavaConverters;

/**
 * Runs a state's jobs, and ends them as soon as some of it is lost: with an executor that has gone
 * or may take no more tasks, or with a task that failed. Spark would go on retrying, and waiting
 * for that executor, though no retry can succeed.
 */
final class Lookout extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final JobTag tag;
  private final List<Home> homes;

  /** The unfinished stages of the state's jobs. */
  private final Set<Object> stages = ConcurrentHashMap.newKeySet();

  private volatile @Nullable String loss;

  /** Starts watching these executors. */
  Lookout(SparkContext context, List<Home> homes) {
    this.context = context;
    this.tag = new JobTag(context);
    this.homes = homes.stream().distinct().toList();
    if (!homes.isEmpty()) {
      context.addSparkListener(this);
      if (!Executors.alive(context, homes).equals(this.homes)) {
        loss = "an executor was lost";
      }
    }
  }

  private boolean isHome(String executor) {
    return homes.stream().anyMatch(home -> home.executor().equals(executor));
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
    if (isHome(removed.executorId())) {
      lose("executor " + removed.executorId() + " was lost: " + removed.reason());
    }
  }

  @Override
  public void onExecutorExcluded(SparkListenerExecutorExcluded excluded) {
    if (isHome(excluded.executorId())) {
      lose("Spark has excluded executor " + excluded.executorId());
    }
  }

  @Override
  public void onNodeExcluded(SparkListenerNodeExcluded excluded) {
    if (homes.stream().anyMatch(home -> home.host().equals(excluded.hostId()))) {
      lose("Spark has excluded the host " + excluded.hostId());
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd ended) {
    if (ended.reason() instanceof ExceptionFailure failure
        && loss == null
        && stages.contains(ended.stageId())
        && isHome(ended.taskInfo().executorId())) {
      lose("a task failed: " + failure.toErrorString());
    }
  }

  @Override
  public void onJobStart(SparkListenerJobStart started) {
    if (tag.isOn(started.properties())) {
      stages.addAll(JavaConverters.seqAsJavaList(started.stageIds()));
      // A job that was on its way to the scheduler at the time of the loss has not been cancelled.
      if (loss != null) {
        tag.cancel();
      }
    }
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted completed) {
    stages.remove(completed.stageInfo().stageId());
  }

  private void lose(String cause) {
    loss = cause;
    tag.cancel();
  }

  /** Runs a job, and blames its failure on the loss, if there has been one. */
  <T> T run(Supplier<T> job) {
    if (loss != null) {
      throw SparkFailures.explain(context, loss, new IllegalStateException(loss));
    }
    try {
      // An interrupt frees the slot of a task that is waiting for the lost executor's shuffle.
      return tag.on(true, job);
    } catch (LostStateException e) {
      throw loss == null ? e : SparkFailures.explain(context, loss, e);
    }
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
