package org.stridesim.lp;

import java.util.List;
import java.util.Map;
import org.stridesim.lp.scenario.Setting;

/**
 * Where a model says what its metrics and keys mean, so that summaries, reports, comparisons,
 * sweeps and plans need not know it. Nothing that is said here changes an event.
 *
 * <pre>{@code
 * public void describe(Setting scenario, Description description) {
 *   description.role(Role.RESPONSE_TIME, "wait");
 *   description.unit(Unit.FRACTION, "burnt");
 *   description.size(scenario.get("ovens"), "oven");
 *   description.load(scenario.get("orders"));
 * }
 * }</pre>
 *
 * <p>A metric is given by its {@linkplain Label#name name}, which stands for all scopes and
 * classes, and for a latency's quantiles. Metrics and keys that the scenario lacks may be named.
 */
public interface Description {
  /** What a metric is measured in. */
  enum Unit {
    /** A plain number, as is any metric of which nothing is said. */
    NONE,
    /** A duration. */
    SECONDS,
    /** A rate. */
    PER_SECOND,
    /** A share of a whole, shown as a percentage. Its interval stops at 1. */
    FRACTION,
    /** Energy. */
    JOULES,
    /** Mass. */
    GRAMS,
    /** Power. */
    WATTS
  }

  /** What a metric tells of the system, or of the place that is its scope. */
  enum Role {
    /** Seconds that a job takes: what a plan's {@code mean} and {@code p99} stand for. */
    RESPONSE_TIME,
    /** Jobs that are done per second. */
    THROUGHPUT,
    /** Jobs that come per second. Where more come than are done, a plan scales the load up. */
    ARRIVAL_RATE,
    /** The share of a capacity that is in use. The metric {@code utilization} always is this. */
    UTILIZATION,
    /** The share of answers that are incomplete. A plan warns of any, unless they are limited. */
    PARTIAL_RESULTS,
    /** How complete the mean answer is. A limit on it is one on partial results too. */
    COMPLETENESS,
    /** Jobs that are lost per second. A plan warns of any, unless they are limited. */
    DROP_RATE
  }

  /** A kind of place that is no bottleneck, however high its utilisation. */
  enum Place {
    /** It has a server for every job. Its utilisation is no share, and summaries leave it out. */
    UNLIMITED,
    /** Jobs only wait there for others, which no capacity of its own would shorten. */
    PASSIVE
  }

  /** The further keys of a service. A plan changes at most one of a service's counts. */
  interface Size {
    /**
     * Adds a count by which the number of nodes is multiplied, such as that of shards.
     *
     * @param count a whole number, which a plan sizes only if it is asked to
     * @return this
     */
    Size times(Setting count);

    /**
     * Adds a count of what each node holds, such as its cores.
     *
     * @param count a whole number, which a plan sizes only if it is asked to
     * @return this
     */
    Size each(Setting count);

    /**
     * Names the key that takes nodes down. Without one, {@code --down} lowers the size itself.
     *
     * @param count how many of the service's size are down; 0 if absent
     * @return this
     */
    Size down(Setting count);

    /**
     * Has a plan size this service only if it is asked to.
     *
     * @return this
     */
    Size onRequest();

    /**
     * Names counts that cost nothing but must suit the size, as shards and their copies must suit
     * the machines. For each size, a plan takes the first of the proposed layouts that does.
     *
     * @param proposals what to try
     * @return this
     */
    default Size laidOut(Layouts proposals) {
      return this;
    }
  }

  /** Proposes ways to use a service's nodes. */
  @FunctionalInterface
  interface Layouts {
    /**
     * The layouts to try, the least change first.
     *
     * @param size the number of nodes
     * @param down how many of them may be lost
     * @return for each layout, the same keys' paths and their values
     */
    List<Map<String, Integer>> of(int size, int down);
  }

  /**
   * Gives metrics a unit.
   *
   * @param unit what their values are in
   * @param metrics their names
   */
  void unit(Unit unit, String... metrics);

  /**
   * Gives metrics a role, and the unit that goes with it.
   *
   * @param role what they tell
   * @param metrics their names
   */
  void role(Role role, String... metrics);

  /**
   * Lets a plan's objective call a metric by a second name.
   *
   * @param metric its name in the results
   * @param alias the other, which may also be that of a metric of single places
   */
  void alias(String metric, String alias);

  /**
   * Says that a place is no bottleneck. A plan limits its utilisation only if it is asked to.
   *
   * @param scope the {@linkplain Label#scope scope} of its metrics
   * @param kind why it is none
   */
  void place(String scope, Place kind);

  /**
   * Says that jobs may come back as fast as they are served. A plan then takes a rise in throughput
   * as a sign that more capacity helps, though the load has not fallen.
   */
  void closedLoop();

  /**
   * Declares a service that a plan sizes.
   *
   * @param count its number of nodes, written or a default that {@link Model#define} took
   * @param service what {@code --price} calls it
   * @return where to add its further keys
   */
  Size size(Setting count, String service);

  /**
   * Says that a key counts work or faults. A plan refuses to size it, as the least would always
   * win.
   *
   * @param key a value, or a mapping or list for all within it but sizes
   */
  void work(Setting key);

  /**
   * Says that a count describes another system unless a second key changes with it. A plan refuses
   * to size it, and a sweep warns if it is varied alone.
   *
   * @param count such as a number of shards
   * @param other such as the work of one shard
   * @param reason why fewer only seem to do, as a clause for those messages
   */
  void tie(Setting count, Setting other, String reason);

  /**
   * Declares a key that carries load. {@code plan --max-rate} scales all of them alike.
   *
   * @param key a rate, a count or a {@link #factor}; or a mapping or list, for the rates within it
   */
  void load(Setting key);

  /**
   * Says that a key multiplies something: it takes fractions though it is written as a whole
   * number, and it is 1 if absent.
   *
   * @param key such as a speed-up
   */
  void factor(Setting key);

  /**
   * Says that all work goes at the pace of one key, and that real costs drift. A plan then says how
   * its answer changes if they are 20% off.
   *
   * @param key a number above 0; 1 if absent
   */
  default void pace(Setting key) {}

  /**
   * Reads from names whatever is not declared. This is all that a model does by default.
   *
   * <table>
   *   <caption>The conventions</caption>
   *   <tr><th>Name</th><th>Is taken for</th></tr>
   *   <tr><td>A metric with {@code _time}</td><td>Seconds</td></tr>
   *   <tr><td>{@code coverage}, or ending in {@code _share}, {@code _error}, {@code hit_rate},
   *       {@code partial_rate}, {@code hedge_rate} or {@code rejection_rate}</td>
   *       <td>A fraction</td></tr>
   *   <tr><td>Ending in {@code throughput}, {@code throughput_per_sink}, {@code arrival_rate} or
   *       {@code drop_rate}</td><td>A rate</td></tr>
   *   <tr><td>{@code energy}, {@code carbon}, {@code power}</td><td>Joules, grams, watts</td></tr>
   *   <tr><td>{@code response_time}, {@code throughput}, {@code arrival_rate}, {@code
   *       partial_rate}, {@code coverage}</td><td>The roles</td></tr>
   *   <tr><td>{@code system_x}</td><td>A metric with the alias {@code x}; {@code system_throughput}
   *       is that of a closed loop</td></tr>
   *   <tr><td>The keys {@code replicas} and {@code servers}</td><td>Sizes; the first with {@code
   *       partitions}, {@code cores} and {@code down} beside it</td></tr>
   *   <tr><td>Rates under {@code workload} or {@code arrival}, and {@code speedup}</td>
   *       <td>Load</td></tr>
   *   <tr><td>Keys that start with {@code speed}</td><td>Factors</td></tr>
   *   <tr><td>Counts under {@code workload} or {@code classes}</td><td>Work</td></tr>
   *   <tr><td>Keys under {@code index} and {@code nodes}</td><td>What they are in the search and
   *       queueing models</td></tr>
   *   <tr><td>A warning that says "have no steady state"</td><td>{@link Ending#unstable}</td></tr>
   * </table>
   */
  void inferFromNames();
}
