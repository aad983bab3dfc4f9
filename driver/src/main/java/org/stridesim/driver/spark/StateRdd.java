package org.stridesim.driver.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.spark.BarrierTaskContext;
import org.apache.spark.SparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.protocol.Partition;
import org.stridesim.lp.internal.run.Transport;

/**
 * A run's LP state: a cached RDD with one {@link Resident} in each partition. Every stage reads it
 * directly and no stage replaces it, so a job's lineage never reaches back into an earlier job.
 */
final class StateRdd implements AutoCloseable {
  /** How long a task waits for a slot at home, before its partition counts as lost. */
  private static final Duration WORK_PATIENCE = Duration.ofMinutes(15);

  private static final Duration PARTING_PATIENCE = Duration.ofSeconds(30);
  private static final int PARTING_ATTEMPTS = 3;

  private final UUID id = UUID.randomUUID();
  private final SparkContext context;
  private final Quarters quarters;
  private final int slots;
  private final boolean sharesClasses;

  /** The executor of each task; none if Spark is embedded. */
  private final List<Home> homes;

  private final Broadcast<byte[]> origin;
  private final RDD<Resident> residents;
  private final Lookout lookout;
  private long nextStamp;

  /** Work on one partition, where it lives. */
  @FunctionalInterface
  interface Visit<T> extends Serializable {
    T apply(Resident resident, Partition partition);
  }

  /**
   * Builds the partitions.
   *
   * @param together whether they must be placed so that all can run at once
   */
  StateRdd(Spark spark, Transport.Origin origin, int size, boolean together) {
    this.context = spark.context();
    this.slots = spark.slots();
    this.sharesClasses = spark.sharesClasses();
    this.quarters = new Quarters(size, together ? size : Math.min(size, slots));
    this.homes =
        context.isLocal() ? List.of() : Executors.settle(spark, quarters.tasks(), together);
    this.origin = context.broadcast(SerialForm.of(origin), Rdds.tag());
    this.residents =
        Rdds.of(context, quarters.tasks(), List.of(), List.of(), new Lookup(id, quarters))
            .persist(StorageLevel.MEMORY_ONLY());
    this.lookout = new Lookout(context, homes);
    if (context.isLocal()) {
      // Tasks in this JVM need no second copy of the model.
      Household.found(id, () -> origin);
    }
    // Building the state is no part of the first superstep.
    try {
      build(id, this.origin, JvmTuning.of(spark));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Builds the partitions, and tunes a cluster's JVMs. */
  private void build(UUID state, Broadcast<byte[]> model, JvmTuning.Order tuning) {
    Rdds.Body<Reply<List<Boolean>>> firstVisit =
        new Visiting<>(stamp(), (resident, partition) -> true);
    Rdds.Body<Reply<List<Boolean>>> building =
        inputs -> {
          tuning.carryOut();
          Household.found(state, () -> SerialForm.read(model.value()));
          return firstVisit.compute(inputs);
        };
    Reply.check(collect(derive(null, building)));
  }

  private record Lookup(UUID state, Quarters quarters) implements Rdds.Body<Resident> {
    @Override
    public Iterator<Resident> compute(Rdds.Inputs inputs) {
      return List.of(Household.resident(state, quarters, inputs.partition())).iterator();
    }
  }

  int size() {
    return quarters.partitions();
  }

  Quarters quarters() {
    return quarters;
  }

  /** The stamp for the next stage that touches the state. */
  long stamp() {
    return nextStamp++;
  }

  /** An RDD whose first parent is the state, and whose second is the given one, if any. */
  <T> RDD<T> derive(@Nullable RDD<?> other, Rdds.Body<T> body) {
    List<RDD<?>> parents = other == null ? List.of(residents) : List.of(residents, other);
    return Rdds.of(context, quarters.tasks(), parents, homes, new AtHome<>(body));
  }

  /** Keeps a task from touching anything on an executor that does not hold its partition. */
  private record AtHome<T>(Rdds.Body<T> body) implements Rdds.Body<T> {
    @Override
    public Iterator<T> compute(Rdds.Inputs inputs) {
      Home home = inputs.home();
      if (home == null || home.isHere()) {
        return body.compute(inputs);
      }
      if (inputs.task() instanceof BarrierTaskContext) {
        return Collections.emptyIterator();
      }
      home.insist(inputs.task(), WORK_PATIENCE);
      throw new LostStateException("executor " + home.executor() + " takes no more tasks");
    }
  }

  /** Runs one stage that visits every partition, and returns the results in order. */
  <T> List<T> visit(Visit<T> visit) {
    return Reply.joined(collect(derive(null, new Visiting<>(stamp(), visit))));
  }

  /** The same, with the results merged on the executors until few are left. */
  <T> T gather(Visit<T> visit, Transport.Merger<T> merger) {
    RDD<Reply<List<T>>> visits =
        derive(null, new Tree.Merging<>(new Visiting<>(stamp(), visit), merger));
    return merger.merge(Reply.joined(collect(Tree.over(visits, merger))));
  }

  /** The same, with all partitions running at once. */
  <T> List<T> visitTogether(Visit<T> visit) {
    RDD<Reply<List<T>>> visits = derive(null, new Visiting<>(stamp(), visit));
    return Reply.joined(lookout.run(() -> Jobs.collectTogether(visits)));
  }

  private record Visiting<T>(long stamp, Visit<T> visit) implements Rdds.Body<Reply<List<T>>> {
    @Override
    public Iterator<Reply<List<T>>> compute(Rdds.Inputs inputs) {
      Resident resident = inputs.<Resident>parent(0).next();
      return List.of(
              Reply.of(
                  () ->
                      resident.claim(stamp).stream()
                          .map(one -> visit.apply(resident, one))
                          .toList()))
          .iterator();
    }
  }

  /** Runs a job whose result has one element in each partition. */
  <T> List<T> collect(RDD<T> result) {
    return lookout.run(() -> Jobs.collect(result));
  }

  @Override
  public void close() {
    Household.dissolve(id);
    if (!context.isStopped()) {
      lookout.close();
      residents.unpersist(false);
      origin.unpersist(false);
      for (int attempt = 0; attempt < PARTING_ATTEMPTS && !part(id); attempt++) {
        // The next attempt leaves out an executor that was lost in this one.
      }
    }
  }

  /** Has the executors that are left let go of their partitions, and returns whether they did. */
  private boolean part(UUID state) {
    List<Home> left = Executors.alive(context, homes);
    boolean apart = context.isLocal() ? !sharesClasses : !left.isEmpty();
    if (!apart) {
      return true;
    }
    Rdds.Body<Boolean> parting =
        inputs -> {
          inputs.insistOnHome(PARTING_PATIENCE);
          Household.dissolve(state);
          return List.of(true).iterator();
        };
    try (Lookout last = new Lookout(context, left)) {
      last.run(
          () -> Jobs.collect(Rdds.of(context, Math.max(1, left.size()), List.of(), left, parting)));
      return true;
    } catch (SimulationException executorsAreFailing) {
      // The run's own outcome is what matters.
      return context.isStopped();
    }
  }

  /** How many partitions can run at a time. */
  int cores() {
    int size = size();
    int processors = context.isLocal() ? Runtime.getRuntime().availableProcessors() : size;
    return Math.min(Math.min(size, processors), slots);
  }

  boolean isEmbedded() {
    return context.isLocal();
  }
}
