package org.stridesim.lp.internal.protocol;

import java.io.Serializable;

/**
 * Where a run stands between supersteps. All partitions agree on it.
 *
 * @param oldest no event anywhere is earlier; infinite when the run is over
 * @param barrier B, the end of the last window
 * @param stalled for how many exchanges {@code oldest} has stood still
 */
public record Position(double oldest, double barrier, int stalled) implements Serializable {
  /** Before the first superstep. */
  public static final Position START = new Position(0, 0, 0);

  /** The time from which the run goes on: the barrier, or the next event if that is later. */
  public double now() {
    return Math.max(barrier, oldest);
  }

  /** Whether no event is left. */
  public boolean isFinal() {
    return oldest == Double.POSITIVE_INFINITY;
  }
}
