package org.stridesim.lp.internal.kernel;

/** Sees every event that one LP sent another, as it runs. */
@FunctionalInterface
public interface Tap {
  /** Notes an event by its time and the addresses of its sender and its target. */
  void see(double time, int sender, int target);
}
