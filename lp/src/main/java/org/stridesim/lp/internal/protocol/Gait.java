package org.stridesim.lp.internal.protocol;

import java.io.Serializable;

/**
 * How partitions are to advance.
 *
 * @param window W in seconds; where the protocol adapts it, the value to start from
 * @param exchanges l, the exchanges in a {@code semi-async} superstep
 * @param sampled for how many of a plan's first supersteps to record (t, s, d) tuples
 * @param stopAt events from this time on stay pending; may be infinite
 */
public record Gait(ProtocolKind protocol, double window, int exchanges, int sampled, double stopAt)
    implements Serializable {
  /** Where a window adapts and the model has no lookahead to start from, in seconds. */
  public static final double FIRST_WINDOW = 1e-4;

  /** Runs towards the end with one window, and records no tuples. */
  public static Gait of(ProtocolKind protocol, double window) {
    return new Gait(protocol, window, 1, 0, Double.POSITIVE_INFINITY);
  }

  /** The same, up to a time. */
  public Gait until(double time) {
    return new Gait(protocol, window, exchanges, sampled, time);
  }
}
