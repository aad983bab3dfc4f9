package org.stridesim.wse;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Outlet;
import org.stridesim.lp.Seekable;
import org.stridesim.lp.random.RandomStream;

/**
 * How a {@link Workload}'s queries get into a model of a cluster.
 *
 * @param <K> the model's kinds of event
 */
public interface Entrance<K extends Enum<K>> extends Serializable {
  /** Takes in queries that are not simulated, for what they leave in caches and turns. */
  interface Memory {
    void ask(long query, long key);

    /**
     * Ends the priming.
     *
     * @param unseen how many earlier queries were never asked
     * @param next the number of the first query to come
     */
    void finish(long unseen, long next, RandomStream random);
  }

  /** Sends the event by which a query arrives. */
  void admit(Outlet<K> outlet, double time, long query, long key);

  /** See {@link Seekable#elsewhere}; the count starts at a query's number. */
  default long elsewhere(long query, IntPredicate isHere) {
    return 0;
  }

  /** See {@link Seekable#prime}. */
  Memory memory(IntFunction<LogicalProcess<K>> processes);

  /** See {@link Seekable#held}. */
  double held(LogicalProcess<K> process);
}
