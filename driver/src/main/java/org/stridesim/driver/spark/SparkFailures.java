package org.stridesim.driver.spark;

import org.stridesim.lp.internal.kernel.SimulationException;

/** Says what a failed Spark job means for the run. */
final class SparkFailures {
  private SparkFailures() {}

  static SimulationException explain(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains(OutOfMemoryError.class.getSimpleName()) || message.contains("code 52")) {
      return new SimulationException(
          "an executor ran out of memory; give it more, add executors, or narrow the window",
          failure);
    }
    return new LostStateException(message.lines().findFirst().orElse(message), failure);
  }
}
