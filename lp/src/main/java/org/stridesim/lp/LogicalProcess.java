package org.stridesim.lp;

import java.io.Serializable;

/**
 * One part of a simulated system, which shares no mutable state with any other.
 *
 * <p>Its fields are its state: Stride copies them to roll back, and serialises them to checkpoint.
 * Objects captured by the group's {@link Factory} are shared by its LPs, and must never change.
 *
 * @param <K> the model's kinds of event
 */
public interface LogicalProcess<K extends Enum<K>> extends Serializable {
  /**
   * Reacts to one event. Exact protocols give events in time order; approximate ones may give one
   * that is earlier than the last. Neither argument may be kept.
   */
  void handle(Event<K> event, Context<K> context);

  /** Records what is still open when the run is over. An LP that had no event is not asked. */
  default void finish(Ending ending) {}

  /** Creates an LP on the partition that owns it, at its first event. */
  @FunctionalInterface
  interface Factory<K extends Enum<K>> extends Serializable {
    /** The LP with this key, in its initial state. */
    LogicalProcess<K> create(Key key);
  }
}
