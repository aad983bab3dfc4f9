package org.stridesim.lp;

import java.io.Serializable;

/**
 * The workload that enters a model from outside, in time order. Every partition replays its own
 * copy and keeps the events for its own LPs, so a copy must always give the same sequence.
 *
 * @param <K> the model's kinds of event
 */
public interface Arrivals<K extends Enum<K>> extends Serializable {
  /** The time of the next arrival in seconds, or infinity when there are no more. */
  double nextTime();

  /** Sends the next arrival's events, none earlier than {@link #nextTime}, and moves on. */
  void sendNext(Outlet<K> outlet);

  /** Starts a copy of the workload at its first arrival. */
  @FunctionalInterface
  interface Factory<K extends Enum<K>> extends Serializable {
    /** A new copy. */
    Arrivals<K> open();
  }
}
