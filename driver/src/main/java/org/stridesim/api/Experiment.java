package org.stridesim.api;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.input.ClusterFiles;
import org.stridesim.driver.jars.ModelJars;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.plan.Planner;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.driver.text.Json;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A scenario, with its overrides and a place for its results. Settings change this object and
 * return it; the other methods each read the scenario afresh, and return when their work is done.
 * An interrupt of the calling thread cancels that work, and a run then takes a last checkpoint.
 *
 * <pre>{@code
 * Result result = Experiment.load("cluster.yaml").set("seed", 2).run();
 * double p99 = result.metric(Label.of("response_time_p99")).value();
 * }</pre>
 */
public final class Experiment {
  private final ScenarioSource source;
  private final Destination destination = new Destination();
  private final List<String> jars = new ArrayList<>();
  private Listener listener = new Listener() {};
  private int threads;
  private @Nullable String lentMaster;

  private Experiment(ScenarioSource source) {
    this.source = source;
  }

  /** The scenario in a YAML or JSON file, or another tool's model. It may be a Hadoop URI. */
  public static Experiment load(String file) {
    return new Experiment(new ScenarioSource(file, null));
  }

  /** The scenario in a text, read as if it stood in a file, which need not exist. */
  public static Experiment parse(String yaml, Path file) {
    return new Experiment(new ScenarioSource(file.toString(), yaml));
  }

  /** Overrides a key, as {@code key.path=value}. The value is YAML; none removes the key. */
  public Experiment set(String assignment) {
    source.set(assignment);
    return this;
  }

  /** Overrides a key with a number, a text such as {@code 25ms}, or maps and lists of those. */
  public Experiment set(String key, Object value) {
    return set(key + "=" + Json.compact(value));
  }

  /**
   * Gives one of the options {@code seed}, {@code protocol}, {@code window}, {@code tolerance},
   * {@code partitions}, {@code placement}, {@code transport}, {@code master} and {@code
   * checkpoint}, or a sweep's {@code replications}. It overrides the key of that name; and a window
   * or a tolerance takes the place of the scenario's other one.
   */
  public Experiment option(String name, Object value) {
    source.option(name, value.toString());
    return this;
  }

  /** Adds a jar that holds a model, or a library that one needs. */
  public Experiment jar(String file) {
    jars.add(file);
    return this;
  }

  /** Names a new folder or Hadoop URI for the results. Default: a new one under {@code runs/}. */
  public Experiment out(String folder) {
    destination.name(folder);
    return this;
  }

  /** Goes on with the unfinished work in that folder, or in this scenario's latest under runs/. */
  public Experiment resume() {
    destination.resume();
    return this;
  }

  /**
   * Sets how many runs of a sweep or plan go at a time. Default: one for each core or task slot.
   */
  public Experiment threads(int count) {
    if (count < 1 || count > Crew.MOST_THREADS) {
      throw new BadInputException("--threads: must be from 1 to " + Crew.MOST_THREADS);
    }
    threads = count;
    return this;
  }

  /**
   * Lends a running session to whatever can use Spark, in place of a {@code master}. It is neither
   * changed nor stopped, but it keeps the jars that its executors are sent.
   */
  public Experiment spark(SparkSession session) {
    if (session.getClass().getName().contains(".connect.")) {
      throw new BadInputException(
          "Spark Connect has no RDDs, which Stride runs on; give a classic session, or none");
    }
    lentMaster = session.sparkContext().master();
    return this;
  }

  /** Says who hears of warnings and progress. By default nobody does. */
  public Experiment listener(Listener follower) {
    listener = follower;
    return this;
  }

  /** The scenario's keys, with the overrides but without defaults. Nothing is checked. */
  public Map<String, Object> keys() {
    return perform(Work::keys);
  }

  /** Reads the scenario and its files as a run would, and refuses what a run would refuse. */
  public void validate() {
    perform(Work::validated);
  }

  /** Simulates it once. */
  public Result run() {
    return simulate(Work::run);
  }

  /**
   * Runs it over a grid, with each axis as {@code KEY=A,B,C}; or over that of its {@code sweep}
   * key.
   */
  public Result sweep(String... vary) {
    return simulate(work -> work.sweep(List.of(vary), threads));
  }

  /** Finds the fewest nodes, or the highest rate, at which an objective holds. */
  public Result plan(PlanRequest request) {
    Planner.Question question = request.question();
    return simulate(work -> work.plan(question, threads));
  }

  /** Works it out analytically: exactly, unless that would take too long. */
  public Result solve() {
    return perform(work -> work.solve(null));
  }

  /** The same by one method, {@code exact} or {@code approximate}. */
  public Result solve(String method) {
    return perform(work -> work.solve(method));
  }

  /** Runs it under some protocols, by default the approximate ones, each against the exact run. */
  public Result compare(String... protocols) {
    return simulate(work -> work.compare(List.of(protocols)));
  }

  /** Measures the traffic between its LPs, or reads a METIS graph, and scores placements. */
  public Result partition() {
    return simulate(Work::partition);
  }

  /** Tests whether its model keeps the rules of parallel runs, for some seconds. */
  public Result check() {
    return perform(work -> work.check(OptionalLong.empty()));
  }

  /** The same for so many events. */
  public Result check(long events) {
    if (events < 1) {
      throw new BadInputException("--events: " + events + " is too few; give 1 or more");
    }
    return perform(work -> work.check(OptionalLong.of(events)));
  }

  private Result simulate(Function<Work, Result> job) {
    return Caller.current().lending(lentMaster).serve(() -> perform(job));
  }

  private <T> T perform(Function<Work, T> job) {
    try (ModelJars.Use unused = ModelJars.use(jars)) {
      return job.apply(new Work(source, destination, new Relay(listener)));
    } catch (BadInputException e) {
      String message = new ClusterFiles().respell(String.valueOf(e.getMessage()));
      throw message.equals(e.getMessage()) ? e : new BadInputException(message, e);
    } catch (UncheckedIOException e) {
      throw new SimulationException(String.valueOf(e.getMessage()), e);
    }
  }
}
