package org.stridesim.driver.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkContext;
import org.stridesim.lp.SimulationException;

/** Says what a failed Spark job means for the run. */
final class SparkFailures {
  /** An executor exits with 52 when its heap is full; YARN ends one that outgrows its container. */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("OutOfMemoryError|(code|status:) 52\\b|exceeding (\\w+ )?memory limits");

  /** Limits that the same job would only meet again. */
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?:bigger than|exceeds max allowed:)"
              + " (spark\\.(?:driver\\.maxResultSize|rpc\\.message\\.maxSize))");

  /** A job that the user has cancelled. Stride cancels its own by their {@link JobTag}. */
  private static final Pattern CANCELLED = Pattern.compile("Job \\d+ cancelled (?!.*stride-)");

  private SparkFailures() {}

  static SimulationException explain(SparkContext context, Throwable failure) {
    return explain(context, String.valueOf(failure.getMessage()), failure);
  }

  static SimulationException explain(SparkContext context, String message, Throwable failure) {
    if (OUT_OF_MEMORY.matcher(message).find()) {
      return outOfMemory(failure);
    }
    String cause = message.lines().findFirst().orElse(message);
    Matcher limit = LIMIT.matcher(cause);
    if (limit.find()) {
      return new SimulationException(cause + "; raise " + limit.group(1), failure);
    }
    if (context.isStopped()) {
      return new SimulationException("Spark has stopped: " + cause, failure);
    }
    return CANCELLED.matcher(cause).find() && !cause.contains("SparkContext was shut down")
        ? new SimulationException("interrupted: " + cause, failure)
        : new LostStateException(cause, failure);
  }

  static SimulationException outOfMemory(Throwable failure) {
    return new SimulationException(
        "an executor ran out of memory; give it more, add executors, or narrow the window",
        failure);
  }
}
