package org.stridesim.driver.spark;

import java.util.Properties;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Marks jobs so that they can be cancelled together. A job group would do that too, but a job has
 * only one, and that may be the user's.
 */
final class JobTag {
  private static final String TAGS = "spark.job.tags";
  private static final String INTERRUPTS = "spark.job.interruptOnCancel";

  private final SparkContext context;
  private final String name = "stride-" + UUID.randomUUID();

  JobTag(SparkContext context) {
    this.context = context;
  }

  /**
   * Marks the jobs that this thread starts in some work, and cancels those that a failure leaves.
   *
   * @param interrupts whether their tasks' threads are then interrupted
   */
  <T> T on(boolean interrupts, Supplier<T> work) {
    String tags = context.getLocalProperty(TAGS);
    String interrupted = context.getLocalProperty(INTERRUPTS);
    context.addJobTag(name);
    context.setInterruptOnCancel(interrupts);
    try {
      return work.get();
    } catch (RuntimeException e) {
      cancel();
      throw e;
    } finally {
      context.setLocalProperty(TAGS, tags);
      context.setLocalProperty(INTERRUPTS, interrupted);
    }
  }

  boolean isOn(@Nullable Properties job) {
    return job != null && job.getProperty(TAGS, "").contains(name);
  }

  void cancel() {
    if (!context.isStopped()) {
      context.cancelJobsWithTag(name);
    }
  }
}
