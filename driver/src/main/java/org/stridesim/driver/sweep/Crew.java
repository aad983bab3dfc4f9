package org.stridesim.driver.sweep;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.launch.Daemons;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Solo;
import org.stridesim.driver.spark.Spark;
import org.stridesim.driver.spark.Tasks;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** Runs variants of a scenario side by side: on threads, or as Spark tasks if it has a master. */
public final class Crew implements AutoCloseable {
  /** The most runs that may go at a time. */
  public static final int MOST_THREADS = 10_000;

  private final Supplier<Scenario> source;
  private final Remarks remarks;
  private final @Nullable String master;
  private final @Nullable Spark spark;
  private final ExecutorService threads;

  /**
   * Starts the threads, and Spark if it is needed.
   *
   * @param source reads the scenario afresh; one thread at a time calls it
   * @param size how many runs go at a time; 0 for one on each core
   */
  public Crew(Supplier<Scenario> source, int size, Consumer<String> warnings) {
    this.source = source;
    this.remarks = new Remarks(warnings);
    Setting named = source.get().root().get("engine").get("master");
    this.master = named.isPresent() ? named.text() : Caller.current().master().orElse(null);
    this.spark = master == null ? null : Spark.start(master, size);
    try {
      this.threads =
          Executors.newFixedThreadPool(size > 0 ? size : slots(spark), Daemons.named("crew"));
    } catch (RuntimeException e) {
      stopSpark();
      throw e;
    }
  }

  private static int slots(@Nullable Spark spark) {
    return spark == null ? Runtime.getRuntime().availableProcessors() : spark.slots();
  }

  /** The first seed of a scenario's replications. */
  static long seedOf(Scenario scenario) {
    return scenario.root().get("seed").orElse("1").wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Queues a run. A replication has one seed in all variants, so they share random numbers. */
  public CompletableFuture<Attempt> submit(Consumer<Scenario> variant, int replication) {
    return CompletableFuture.supplyAsync(() -> attempt(variant, replication), threads)
        .exceptionally(wrapped -> Attempt.Failure.of(Objects.requireNonNull(wrapped.getCause())));
  }

  private Attempt attempt(Consumer<Scenario> variant, int replication) {
    Interruption.check();
    Remarks own = new Remarks(warning -> {});
    Scenario scenario = scenarioFor(variant, replication);
    try (Run run = new Run(scenario, own)) {
      Solo solo = run.solo();
      warnOnce(IdleKeys.under(solo.engine(), scenario.root().get("engine")));
      List<String> earlier = own.warnings();
      if (spark == null) {
        return simulate(solo, earlier);
      }
      spark.ship(solo.files());
      try {
        return Tasks.run(spark, () -> simulate(solo, earlier));
      } finally {
        spark.recall(solo.files());
      }
    }
  }

  private synchronized void warnOnce(List<String> warnings) {
    warnings.forEach(remarks::warn);
  }

  private synchronized Scenario scenarioFor(Consumer<Scenario> variant, int replication) {
    Scenario scenario = source.get();
    variant.accept(scenario);
    warnOnce(IdleKeys.besides(master, scenario.root().get("engine")));
    return scenario
        .set("engine.master=")
        .set("seed", Long.toString(seedOf(scenario) + replication), "--replications");
  }

  /** A failure comes back as a value, because Spark would try the task again to no avail. */
  private static Attempt simulate(Solo solo, List<String> earlier) {
    Remarks remarks = new Remarks(warning -> {});
    try {
      Outcome outcome = solo.simulate(remarks);
      return new Attempt.Replication(
          outcome, Stream.concat(earlier.stream(), remarks.warnings().stream()).toList());
    } catch (RuntimeException e) {
      return Attempt.Failure.of(e);
    }
  }

  private void stopSpark() {
    if (spark != null) {
      spark.close();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    stopSpark();
  }
}
