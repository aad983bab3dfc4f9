package org.stridesim.lp.internal.run;

import org.stridesim.lp.internal.protocol.Report;

/** Follows a run from the driver. */
public interface Observer {
  /**
   * Hears of supersteps that have run.
   *
   * @param first the number of the first of them, from 0
   * @param period n, the supersteps between updates of W; 0 if the driver does not update it
   */
  default void ran(long first, Report report, int period) {}

  /** Is given the run between two stretches, when no message is on its way. */
  default void paused(Simulation simulation) {}
}
