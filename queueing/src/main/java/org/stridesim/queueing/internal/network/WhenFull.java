package org.stridesim.queueing.internal.network;

/** What becomes of a job that finds no room. */
public enum WhenFull {
  /** It is lost. */
  DROP,
  /** It waits outside, and its sender carries on. */
  WAIT,
  /** It waits outside and holds its sender's server: blocking after service. */
  BLOCK
}
