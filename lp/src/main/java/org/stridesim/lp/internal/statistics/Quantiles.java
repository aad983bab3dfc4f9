package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import org.HdrHistogram.IntCountsHistogram;

/** The distribution of a duration, to three significant digits or 10 ns, whichever is coarser. */
final class Quantiles implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double TICKS_PER_SECOND = 1e8;
  private static final long MAX_TICKS = 1L << 61;

  private final IntCountsHistogram ticks = new IntCountsHistogram(3);
  private double min = Double.POSITIVE_INFINITY;
  private double max;

  void add(double seconds) {
    ticks.recordValue(toTicks(seconds));
    min = Math.min(min, seconds);
    max = Math.max(max, seconds);
  }

  void add(Quantiles other) {
    ticks.add(other.ticks);
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  /** The least value that this share of the observations does not exceed; NaN if there are none. */
  double at(double share) {
    if (ticks.getTotalCount() == 0) {
      return Double.NaN;
    }
    long middle = ticks.medianEquivalentValue(ticks.getValueAtPercentile(100 * share));
    return Math.max(min, Math.min(max, middle / TICKS_PER_SECOND));
  }

  long countUpTo(double seconds) {
    return ticks.getCountBetweenValues(0, toTicks(seconds));
  }

  private static long toTicks(double seconds) {
    return Math.min(MAX_TICKS, Math.round(seconds * TICKS_PER_SECOND));
  }
}
