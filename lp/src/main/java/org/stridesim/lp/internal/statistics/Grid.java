package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Cuts model time into a bounded number of intervals: some for the warm-up, then {@link #STEADY}
 * that reach to the end of measurement. Where that end is not known, they start narrow and double.
 *
 * @param warmIntervals how many intervals the warm-up has
 * @param width the length of each later interval, in seconds
 * @param end when measurement ends; infinite if not known
 */
public record Grid(double warmup, int warmIntervals, double width, double end)
    implements Serializable {
  static final int STEADY = 100;

  /** A grid whose intervals are, as far as it can be arranged, all of one length. */
  public static Grid of(double warmup, double end) {
    double width = Double.isFinite(end) && end > warmup ? (end - warmup) / STEADY : 0x1p-20;
    int warm = warmup == 0 ? 0 : (int) Math.max(1, Math.min(STEADY, Math.round(warmup / width)));
    return new Grid(warmup, warm, width, end);
  }

  int size() {
    return warmIntervals + STEADY;
  }

  /** Where an interval starts, or the one before it ends. */
  double edge(int interval) {
    return interval < warmIntervals
        ? warmup * interval / warmIntervals
        : Math.min(end, warmup + (interval - warmIntervals) * width);
  }

  /** Whether a time lies past the last interval of a grid that can still widen. */
  boolean isTooNarrowFor(double time) {
    return Double.isInfinite(end) && time >= edge(size());
  }

  /** Where each interval starts, and then where the last one ends. */
  double[] edges() {
    double[] edges = new double[size() + 1];
    Arrays.setAll(edges, this::edge);
    edges[size()] = Double.isFinite(end) ? end : edges[size()];
    return edges;
  }

  /** The interval between whose edges a time lies; the last one for any later time. */
  int intervalOf(double time) {
    return intervalOf(time, edges(), 0);
  }

  /** The same, by a walk along the edges from an interval that is likely to be near. */
  static int intervalOf(double time, double[] edges, int from) {
    int interval = from;
    while (interval > 0 && time < edges[interval]) {
      interval--;
    }
    while (interval < edges.length - 2 && time >= edges[interval + 1]) {
      interval++;
    }
    return interval;
  }

  Grid doubled() {
    return new Grid(warmup, warmIntervals, 2 * width, end);
  }
}
