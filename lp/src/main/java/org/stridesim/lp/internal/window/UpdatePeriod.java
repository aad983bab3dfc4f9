package org.stridesim.lp.internal.window;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;

/**
 * n, the supersteps between two updates of the oracle window. It shrinks when W leaves its moving
 * average ± σ and grows otherwise, within bounds that keep the oracle's work at 5 to 30% of the
 * run's. Work is counted, a tuple or an event as one unit, and not timed, so that runs repeat.
 */
final class UpdatePeriod implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int HISTORY = 12;
  private static final double LEAST_WORK = 0.05;
  private static final double MOST_WORK = 0.30;
  private static final double GROWTH = 1.25;
  private static final double SHRINKAGE = 0.6;

  /** A third of all samples lie outside ± σ by chance, so a change this small is never news. */
  private static final double NOISE = 0.15;

  private final DoubleArrayList windows = new DoubleArrayList();
  private double supersteps = 1;

  int supersteps() {
    return (int) Math.ceil(supersteps);
  }

  /** Takes a new W, with the tuples that it cost and the events that a superstep will have. */
  void update(double window, int tuples, double eventsPerStep) {
    supersteps *= isUsual(window) ? GROWTH : SHRINKAGE;
    double cost = tuples / Math.max(1, eventsPerStep);
    double fewest = cost * (1 - MOST_WORK) / MOST_WORK;
    double most = cost * (1 - LEAST_WORK) / LEAST_WORK;
    supersteps = Math.max(1, Math.max(fewest, Math.min(most, supersteps)));
    windows.add(window);
    if (windows.size() > HISTORY) {
      windows.removeDouble(0);
    }
  }

  private boolean isUsual(double window) {
    double mean = windows.doubleStream().average().orElse(0);
    double variance = windows.doubleStream().map(w -> (w - mean) * (w - mean)).average().orElse(0);
    return Math.abs(window - mean) <= Math.max(Math.sqrt(variance), NOISE * mean);
  }
}
