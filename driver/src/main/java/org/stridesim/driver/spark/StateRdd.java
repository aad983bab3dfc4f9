package org.stridesim.driver.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.kernel.SimulationException;
import org.stridesim.lp.internal.protocol.Partition;
import org.stridesim.lp.internal.run.Transport;
import scala.runtime.AbstractFunction2;

/**
 * A run's LP state: a cached RDD with one {@link Resident} in each partition. Every stage reads it
 * directly and no stage replaces it, so a job's lineage never reaches back into an earlier job.
 */
final class StateRdd implements AutoCloseable {
  private final SparkContext context;
  private final int size;
  private final Broadcast<Transport.Origin> origin;
  private final RDD<Resident> residents;
  private final Lookout lookout;
  private long nextStamp;

  /** Whether partitions hold sockets, which dropping them from the cache would leave open. */
  boolean hasSockets;

  /** Work on one partition, where it lives. */
  @FunctionalInterface
  interface Visit<T> extends Serializable {
    T apply(Resident resident, Partition partition);
  }

  StateRdd(Spark spark, Transport.Origin origin, int size) {
    this.context = spark.context();
    this.lookout = new Lookout(context);
    this.size = size;
    this.origin = context.broadcast(origin, Rdds.tag());
    this.residents =
        Rdds.dealt(context, size, Executors.homes(spark, size), new Creation(this.origin))
            .persist(StorageLevel.MEMORY_ONLY());
    // Building the state is no part of the first superstep.
    try {
      lookout.watch(greetExecutors());
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Builds the partitions, tunes a cluster's JVMs, and returns the executor of each partition. */
  private List<String> greetExecutors() {
    boolean onCluster = !context.isLocal();
    boolean quiet = onCluster && !Spark.isDebugging();
    if (onCluster) {
      JvmTuning.directCompiler();
    }
    return visit(
        (resident, partition) -> {
          if (onCluster) {
            JvmTuning.directCompiler();
          }
          if (quiet) {
            JvmTuning.quietenSpark();
          }
          return SparkEnv.get().executorId();
        });
  }

  private record Creation(Broadcast<Transport.Origin> origin) implements Rdds.Body<Resident> {
    @Override
    public Iterator<Resident> compute(Rdds.Inputs inputs) {
      return List.of(new Resident(() -> origin.value().kernelOf(inputs.partition()))).iterator();
    }
  }

  int size() {
    return size;
  }

  /** The stamp for the next stage that touches the state. */
  long stamp() {
    return nextStamp++;
  }

  /** An RDD whose first parent is the state, and whose second is the given one, if any. */
  <T> RDD<T> derive(@Nullable RDD<?> other, Rdds.Body<T> body) {
    return Rdds.of(
        context, size, other == null ? List.of(residents) : List.of(residents, other), body);
  }

  /** Runs one stage that visits every partition, and returns the results in order. */
  <T> List<T> visit(Visit<T> visit) {
    return Reply.values(collect(visiting(visit)));
  }

  <T> RDD<Reply<T>> visiting(Visit<T> visit) {
    long stamp = stamp();
    return derive(
        null,
        inputs -> {
          Resident resident = inputs.<Resident>parent(0).next();
          return List.of(Reply.of(() -> visit.apply(resident, resident.claim(stamp)))).iterator();
        });
  }

  /** Runs a job whose result has one element in each partition. */
  @SuppressWarnings("unchecked") // The array holds what First returned.
  <T> List<T> collect(RDD<T> result) {
    return (List<T>)
        Arrays.asList(
            (Object[]) lookout.run(() -> context.runJob(result, new First<>(), Rdds.tag())));
  }

  private static final class First<T>
      extends AbstractFunction2<TaskContext, scala.collection.Iterator<T>, T>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public T apply(TaskContext task, scala.collection.Iterator<T> elements) {
      return elements.next();
    }
  }

  private void hangUp() {
    RDD<Boolean> closing =
        derive(
            null,
            inputs -> {
              inputs.<Resident>parent(0).next().hangUp();
              return List.of(true).iterator();
            });
    try (Lookout unburdened = new Lookout(context)) {
      unburdened.run(() -> context.runJob(closing, new First<>(), Rdds.tag()));
    } catch (SimulationException executorsAreFailing) {
      // Their sockets close with them, and the run's own outcome is what matters.
    }
  }

  @Override
  public void close() {
    if (!context.isStopped()) {
      lookout.close();
      if (hasSockets) {
        hangUp();
      }
      residents.unpersist(false);
      origin.unpersist(false);
    }
  }

  /** How many partitions can run at a time. */
  int cores() {
    int processors = context.isLocal() ? Runtime.getRuntime().availableProcessors() : size;
    return Math.min(Math.min(size, processors), context.defaultParallelism());
  }

  boolean isEmbedded() {
    return context.isLocal();
  }
}
