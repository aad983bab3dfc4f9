package org.stridesim.driver.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import scala.collection.immutable.Map$;

/**
 * What Stride asks of a cluster with dynamic allocation. State stays where it is built, so all
 * executors are asked for at the start, and are kept to the end.
 *
 * @param slots how many tasks they are to run at once; 0 for as many as they can
 */
record Allocation(int executors, int slots) {
  private static final String PREFIX = "spark.dynamicAllocation.";

  /** A limit of more executors than this stands for none, as on Dataproc. */
  private static final int NO_LIMIT = 1000;

  /** What is asked for where neither the user nor the cluster names a size. */
  private static final int USUAL_SLOTS = 64;

  /** Whether a cluster's executors would come and go with demand. */
  static boolean isDynamic(SparkConf conf) {
    return conf.getBoolean(PREFIX + "enabled", false);
  }

  /** Sets up a context that is yet to start, for so many slots, or with 0, for all it may have. */
  static Allocation ask(SparkConf conf, int slots) {
    int cpus = Spark.cpusPerTask(conf);
    int each = Math.max(1, conf.getInt("spark.executor.cores", cpus) / cpus);
    int most = conf.getInt(PREFIX + "maxExecutors", Integer.MAX_VALUE);
    int least = conf.getInt(PREFIX + "minExecutors", 0);
    int given =
        Math.max(
            conf.getInt(PREFIX + "initialExecutors", least),
            conf.getInt("spark.executor.instances", 0));
    int needed =
        slots == 0 && most <= NO_LIMIT ? most : ((slots == 0 ? USUAL_SLOTS : slots) - 1) / each + 1;
    int executors = Math.min(most, Math.max(given, needed));
    conf.set(PREFIX + "initialExecutors", Integer.toString(executors));
    // Spark cannot see that an executor between two tasks still holds state.
    conf.set(PREFIX + "executorIdleTimeout", "3650d");
    conf.set(PREFIX + "cachedExecutorIdleTimeout", "3650d");
    // The cluster may well have fewer, and Stride does its own waiting.
    conf.setIfMissing("spark.scheduler.minRegisteredResourcesRatio", "0");
    return new Allocation(executors, slots);
  }

  /** Spark refuses barrier stages where executors may be taken away, which these will not be. */
  static void allowGangs(SparkContext context) {
    context.conf().set(PREFIX + "enabled", "false");
  }

  /** Whether a context that has so many slots has all that was asked for. */
  boolean isMet(SparkContext context, int slotsNow) {
    return context.getExecutorIds().size() >= executors || (slots > 0 && slotsNow >= slots);
  }

  /** Asks again, since Spark's own demand has fallen to the tasks that it sees. */
  void renew(SparkContext context) {
    context.requestTotalExecutors(executors, 0, Map$.MODULE$.empty());
  }
}
