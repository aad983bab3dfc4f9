package org.stridesim.lp.devs;

import org.stridesim.lp.Gauges;
import org.stridesim.lp.random.RandomStream;

/** What an atomic model can use during a transition. */
public interface Step {
  /** The time of the transition in seconds, which is never before that of the last. */
  double time();

  /** The random stream of this transition. A further call goes on where the draws have got to. */
  RandomStream random();

  /**
   * The start of the stream for one purpose (at least 0) and one item, which is the same whoever
   * asks, and when. Asking for a stream of either sort replaces the one last asked for.
   */
  RandomStream random(int purpose, long item);

  /** Where to record measurements. */
  Gauges gauges();
}
