package org.stridesim.driver.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.spark.Gang;
import org.stridesim.driver.spark.SliceStage;
import org.stridesim.driver.spark.Spark;
import org.stridesim.driver.spark.Stage;
import org.stridesim.driver.spark.StageWithGang;
import org.stridesim.driver.spark.StageWithThreads;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Threads;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.internal.slicing.SliceCrew;
import org.stridesim.lp.internal.slicing.SliceThreads;
import org.stridesim.lp.scenario.Scratch;

/**
 * Where runs take place: this JVM's threads, or a Spark context that is started or borrowed when
 * first needed.
 */
public final class Site implements AutoCloseable {
  private @Nullable Spark spark;

  /** Starts what an engine needs, and gives it a partition for each core if it named no number. */
  Engine prepare(Engine engine) {
    if (engine.transport() != TransportKind.THREADS) {
      spark(engine);
    }
    if (engine.partitions() > 0) {
      return engine;
    }
    return engine.withPartitions(engine.master() == null ? cores() : spark(engine).slots());
  }

  /** The same, with stages in place of a gang that cannot form. */
  Engine prepareEither(Engine asked, Remarks remarks) {
    Engine engine = prepare(asked);
    if (engine.transport() != TransportKind.GANG || engine.protocol() == ProtocolKind.ASYNC) {
      return engine;
    }
    Optional<String> obstacle = Gang.obstacle(spark(engine), engine.partitions());
    obstacle.ifPresent(
        cause ->
            remarks.note(
                "ran on stages; a gang of all partitions at once is quicker, but " + cause));
    return obstacle.isPresent() ? engine.onStage() : engine;
  }

  /** Creates partitions on an engine's transport. */
  Transport open(Engine engine, Transport.Origin origin, Scratch scratch, Remarks remarks) {
    if (engine.transport() == TransportKind.THREADS) {
      return new Threads(origin, engine.partitions());
    }
    Spark cluster = spark(engine);
    cluster.ship(scratch.files());
    if (engine.transport() == TransportKind.GANG) {
      return new Gang(cluster, origin, engine.partitions());
    }
    if (!engine.keepsTolerance()) {
      return new Stage(cluster, origin, engine.partitions());
    }
    if (cluster.sharesClasses()) {
      return new StageWithThreads(cluster, origin, engine.partitions());
    }
    Optional<String> obstacle = Gang.obstacle(cluster, engine.partitions());
    if (obstacle.isEmpty()) {
      return new StageWithGang(cluster, origin, engine.partitions(), remarks);
    }
    remarks.warn(
        "whatever is run exactly takes a stage for each superstep, which is much slower, as "
            + obstacle.get());
    return new Stage(cluster, origin, engine.partitions());
  }

  /** Where an engine's time slices run. */
  SliceCrew crew(Engine engine, Scratch scratch) {
    if (engine.transport() == TransportKind.THREADS) {
      return new SliceThreads(cores());
    }
    spark(engine).ship(scratch.files());
    return new SliceStage(spark(engine));
  }

  /** How many tasks an engine can run at once. */
  int slots(Engine engine) {
    return engine.transport() == TransportKind.THREADS ? cores() : spark(engine).slots();
  }

  /** The bytes of heap that each of those has. */
  long heapPerSlot(Engine engine) {
    return engine.transport() == TransportKind.THREADS
        ? Runtime.getRuntime().maxMemory() / cores()
        : spark(engine).heapPerSlot();
  }

  /** Whether all of an engine's partitions can run at once on its cluster, and connect. */
  boolean canFormGang(Engine engine) {
    return engine.isEmbedded()
        || (spark(engine).blockage().isEmpty()
            && Gang.obstacle(spark(engine), engine.partitions()).isEmpty());
  }

  /** Gives lost executors time to be replaced, and returns the engine that can then go on. */
  Engine afterLoss(Engine engine, Remarks remarks) {
    if (engine.transport() == TransportKind.GANG) {
      Optional<String> blockage = spark(engine).blockage();
      if (blockage.isPresent()) {
        return onStage(engine, blockage.get(), "open the ports between them", remarks);
      }
    }
    if (engine.isEmbedded()) {
      return engine;
    }
    int slots = spark(engine).awaitSlots(engine.partitions());
    if (engine.transport() != TransportKind.GANG || slots >= engine.partitions()) {
      return engine;
    }
    String shortage = "only " + slots + " task slots are left for a gang of " + engine.partitions();
    return onStage(engine, shortage, "add executors", remarks);
  }

  private static Engine onStage(Engine engine, String cause, String mend, Remarks remarks) {
    if (engine.protocol() == ProtocolKind.ASYNC) {
      throw new SimulationException(cause + "; " + mend);
    }
    remarks.warn(cause + ", so the run goes on with the stage transport, which is slower");
    return engine.onStage();
  }

  /** The Spark context for an engine, started if it has not been. */
  Spark spark(Engine engine) {
    String master = engine.master();
    if (master == null) {
      // A gang needs a slot for every partition, and in this JVM a slot is only a thread.
      int gang = engine.transport() == TransportKind.GANG ? engine.partitions() : 0;
      master = Spark.embedded(Math.max(gang, cores()));
    }
    if (spark != null && !spark.isBorrowed() && !spark.context().master().equals(master)) {
      close();
    }
    if (spark == null) {
      spark = Spark.start(master, engine.partitions());
    }
    return spark;
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public void close() {
    if (spark != null) {
      spark.close();
      spark = null;
    }
  }
}
