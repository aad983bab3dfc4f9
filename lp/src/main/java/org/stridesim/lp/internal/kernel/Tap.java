package org.stridesim.lp.internal.kernel;

/** Sees every event that one LP sent another, as it runs. */
@FunctionalInterface
public interface Tap {
  /** Notes an event by its time and the addresses of its sender and its target. */
  void see(double time, int sender, int target);

  /** Hears that a run begins which may be undone, and that any such run since a commit was. */
  default void speculate() {}

  /** Hears that the events so far are final. */
  default void commit() {}
}
