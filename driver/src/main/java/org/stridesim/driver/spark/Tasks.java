package org.stridesim.driver.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.stridesim.driver.launch.Interruption;

/** Runs work that needs no other partition as a Spark job of one task. */
public final class Tasks {
  private Tasks() {}

  /** Work that can be sent to an executor, and be done again if that is lost. */
  @FunctionalInterface
  public interface Work<T> extends Supplier<T>, Serializable {}

  /** Waits for the result. Any number of threads may call this at once. */
  public static <T> T run(Spark spark, Work<T> work) {
    Rdds.Body<T> body = inputs -> List.of(work.get()).iterator();
    return Jobs.collect(
            Rdds.of(spark.context(), 1, List.of(), List.of(), body), Interruption::check)
        .get(0);
  }
}
