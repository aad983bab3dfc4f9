package org.stridesim.lp.internal.kernel;

import java.io.Serializable;

/** The recent mean time between a partition's events, by which its calendar is tuned. */
final class Pace implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_SAMPLE = 1 << 16;

  private double gap = Double.NaN;
  private double markTime;
  private long markEvents;
  private int sample = 64;

  /** Notes that this many events have run by this time; returns whether the estimate changed. */
  boolean update(double time, long events) {
    if (events - markEvents < sample || time <= markTime) {
      return false;
    }
    gap = (time - markTime) / (events - markEvents);
    markTime = time;
    markEvents = events;
    sample = Math.min(2 * sample, LONGEST_SAMPLE);
    return true;
  }

  /** In seconds; NaN until enough events have run. */
  double gap() {
    return gap;
  }
}
