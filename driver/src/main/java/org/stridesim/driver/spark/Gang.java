package org.stridesim.driver.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.protocol.Report;
import org.stridesim.lp.internal.protocol.SuperstepPlan;
import org.stridesim.lp.scenario.BadInputException;

/**
 * The {@code gang} transport. One barrier stage runs a whole plan, and its tasks exchange batches
 * over their own connections. Those outlive the stage, so addresses are swapped only once.
 */
public final class Gang extends OnSpark {
  private static final int LONGEST_PLAN = 1 << 15;
  private static final int SHORTEST_PLAN = 32;

  /** About twice what one superstep adds to a partition's report. */
  private static final int REPORT_BYTES = 128;

  private final Spark spark;
  private final Route route;
  private final Duration timeout;
  private final int longestPlan;
  private boolean connected;

  /** The network between executors: the address at which callers reach a task's port. */
  @FunctionalInterface
  interface Route {
    InetSocketAddress to(InetSocketAddress port);
  }

  /** Creates this many partitions on Spark, which must be able to run them all at once. */
  public Gang(Spark spark, Origin origin, int partitions) {
    this(spark, checkedState(spark, origin, partitions), address -> address);
  }

  Gang(Spark spark, StateRdd state, Route route) {
    super(state);
    this.spark = spark;
    this.route = route;
    SparkConf conf = spark.context().getConf();
    this.timeout = Duration.ofSeconds(conf.getTimeAsSeconds("spark.network.timeout", "120s"));
    long limit = conf.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long fitting = limit == 0 ? LONGEST_PLAN : limit / state.size() / REPORT_BYTES;
    this.longestPlan = (int) Math.max(SHORTEST_PLAN, Math.min(LONGEST_PLAN, fitting));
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
    return new StateRdd(spark, origin, partitions, true);
  }

  /** Why this many partitions cannot all run at once, and the mend, if they cannot. */
  public static Optional<String> obstacle(Spark spark, int partitions) {

    if (spark.refusesGangs()) {
      return Optional.of(
          "Spark refuses that where executors come and go; start the session with"
              + " spark.dynamicAllocation.enabled=false");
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
  public List<Report> run(SuperstepPlan plan) {
    if (!connected) {
      connect(timeout)
          .ifPresent(
              cause -> {
                throw new LostStateException(cause);
              });
    }
    // Where an exact plan ends changes no result, and its steering carries on from there.
    SuperstepPlan fitted =
        plan.gait().protocol().isExact() && plan.supersteps() > longestPlan
            ? new SuperstepPlan(plan.gait(), plan.from(), longestPlan, plan.patience())
            : plan;
    return state.visitTogether(
        (resident, partition) ->
            Objects.requireNonNull(resident.mesh).carryOut(partition.begin(fitted)));
  }

  /** A partition's port, or why it has none. */
  private record Port(String host, int number, String failure) implements Serializable {}

  /** Connects every partition to every other, or says why not and leaves them as they were. */
  Optional<String> connect(Duration patience) {
    if (spark.blockage().isPresent()) {
      return spark.blockage();
    }
    Duration limit = timeout;
    List<Port> ports =
        state.visit((resident, partition) -> listen(resident, partition.kernel(), limit));
    Optional<String> failure =
        lastFailure(ports.stream().map(Port::failure).toList()).or(() -> call(ports, patience));
    connected = failure.isEmpty();
    if (connected) {
      return failure;
    }
    state.visit(
        (resident, partition) -> {
          resident.hangUp();
          return true;
        });
    spark.noteBlockage("executors cannot connect to each other (" + failure.orElseThrow() + ")");
    return spark.blockage();
  }

  private static Port listen(Resident resident, Kernel kernel, Duration timeout) {
    Mesh mesh =
        new Mesh(
            kernel.partition(),
            kernel.partitions(),
            kernel.definition().stride(),
            timeout,
            () -> TaskContext.get().isInterrupted());
    resident.mesh = mesh;
    String host = Home.here().host();
    try {
      InetSocketAddress address = mesh.listen(host);
      return new Port(address.getAddress().getHostAddress(), address.getPort(), "");
    } catch (IOException e) {
      return new Port(host, 0, "no port can be opened on " + host + ": " + e.getMessage());
    }
  }

  private Optional<String> call(List<Port> ports, Duration patience) {
    GangKeys keys = new GangKeys(spark.context().getConf());
    List<InetSocketAddress> addresses =
        ports.stream()
            .map(port -> route.to(new InetSocketAddress(port.host(), port.number())))
            .toList();
    return lastFailure(
        state.visitTogether(
            (resident, partition) -> {
              try {
                Objects.requireNonNull(resident.mesh).connect(addresses, keys, patience);
                return "";
              } catch (IOException e) {
                return "on " + Home.here().host() + ": " + e.getMessage();
              }
            }));
  }

  /** Later partitions call earlier ones, and a caller knows more of what went wrong. */
  private static Optional<String> lastFailure(List<String> failures) {
    return failures.stream()
        .filter(failure -> !failure.isEmpty())
        .reduce((earlier, later) -> later);
  }

  @Override
  public double planSeconds() {
    return 2;
  }

  @Override
  public int longestPlan() {
    return longestPlan;
  }

  @Override
  public double exchangeCost(ProtocolKind protocol) {
    return exchangeCost(state.size());
  }

  static double exchangeCost(int partitions) {
    return 150.0 * partitions;
  }
}
