package org.stridesim.driver.spark;

import java.io.Serializable;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.protocol.Plan;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.protocol.Report;
import org.stridesim.lp.scenario.BadInputException;
import scala.runtime.AbstractFunction1;

/**
 * The {@code gang} transport. One barrier stage runs a whole plan, and its tasks exchange batches
 * over their own connections. Those outlive the stage, so addresses are swapped only once.
 */
public final class Gang extends OnSpark {
  private static final int SECRET_BYTES = 32;
  private static final SecureRandom SECRETS = new SecureRandom();

  private final Duration timeout;
  private boolean connected;

  /** Creates this many partitions on Spark, which must be able to run them all at once. */
  public Gang(Spark spark, Origin origin, int partitions) {
    this(spark, checkedState(spark, origin, partitions));
  }

  Gang(Spark spark, StateRdd state) {
    super(state);
    this.timeout =
        Duration.ofSeconds(
            spark.context().getConf().getTimeAsSeconds("spark.network.timeout", "120s"));
  }

  private static StateRdd checkedState(Spark spark, Origin origin, int partitions) {
    obstacle(spark, partitions)
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  "the gang transport runs all partitions at once, but "
                      + reason
                      + ", or use --transport stage");
            });
    return new StateRdd(spark, origin, partitions);
  }

  /** Why this many partitions cannot all run at once, and the mend, if they cannot. */
  public static Optional<String> obstacle(Spark spark, int partitions) {
    if (spark.allocatesDynamically()) {
      return Optional.of("dynamic allocation is on; set spark.dynamicAllocation.enabled=false");
    }
    int slots = spark.slotsFor(partitions);
    return slots >= partitions
        ? Optional.empty()
        : Optional.of(
            "there are "
                + slots
                + " task slots for "
                + partitions
                + "; pass --partitions "
                + slots);
  }

  @Override
  public List<Report> run(Plan plan) {
    if (!connected) {
      connect();
    }
    return together(
        (resident, partition) ->
            Objects.requireNonNull(resident.mesh).carryOut(partition.begin(plan)));
  }

  private void connect() {
    byte[] secret = new byte[SECRET_BYTES];
    SECRETS.nextBytes(secret);
    Duration limit = timeout;
    state.hasSockets = true;
    List<InetSocketAddress> addresses =
        state.visit(
            (resident, partition) -> {
              Kernel kernel = partition.kernel();
              String host = SparkEnv.get().blockManager().blockManagerId().host();
              resident.mesh =
                  new Mesh(
                      kernel.partition(),
                      kernel.partitions(),
                      kernel.definition().stride(),
                      limit,
                      () -> TaskContext.get().isInterrupted());
              return resident.mesh.listen(host);
            });
    together(
        (resident, partition) -> {
          Objects.requireNonNull(resident.mesh).connect(addresses, secret);
          return true;
        });
    connected = true;
  }

  /** Visits the partitions in a barrier stage, which Spark starts all at once or not at all. */
  private <T> List<T> together(StateRdd.Visit<T> visit) {
    RDD<Reply<T>> gang =
        state.visiting(visit).barrier().mapPartitions(new Same<>(), false, Rdds.tag());
    return Reply.values(state.collect(gang));
  }

  private static final class Same<T> extends AbstractFunction1<T, T> implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public T apply(T value) {
      return value;
    }
  }

  @Override
  public double planSeconds() {
    return 2;
  }

  @Override
  public int longestPlan() {
    return 1 << 15;
  }

  @Override
  public double exchangeCost(ProtocolKind protocol) {
    return exchangeCost(state.size());
  }

  static double exchangeCost(int partitions) {
    return 150.0 * partitions;
  }
}
