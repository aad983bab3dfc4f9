package org.stridesim.lp.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.stridesim.lp.Label;

/**
 * A ratio of two totals, with its standard error by the method of batch means.
 *
 * @param error NaN where there are too few batches to tell
 * @param skew the skewness of the ratio, as the batches estimate it
 */
public record Ratio(double value, double error, double skew, int batches) {
  private static final int MIN_BATCHES = 5;

  /** The ratio of the sums of two arrays that hold one entry for each batch. */
  public static Ratio of(double[] numerators, double[] denominators) {
    double top = 0;
    double bottom = 0;
    int filled = 0;
    for (int i = 0; i < numerators.length; i++) {
      top += numerators[i];
      bottom += denominators[i];
      filled += denominators[i] > 0 ? 1 : 0;
    }
    double value = bottom > 0 ? top / bottom : Double.NaN;
    double squares = 0;
    double cubes = 0;
    for (int i = 0; i < numerators.length; i++) {
      double residual = numerators[i] - value * denominators[i];
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    double error =
        filled < MIN_BATCHES ? Double.NaN : Math.sqrt(squares * filled / (filled - 1)) / bottom;
    return new Ratio(value, error, squares > 0 ? cubes / squares / Math.sqrt(squares) : 0, filled);
  }

  /**
   * The value with its confidence interval. A run that misses a queue's rare long excursions has a
   * low mean and a low spread at once, so Student's interval is stretched on the side of the skew,
   * by the first Cornish-Fisher term.
   */
  public Metric estimate(Label label, double confidence) {
    double half = halfWidth(confidence);
    double stretch = error > 0 ? skew / 6 * (2 * half * half / error + error) : 0;
    return new Metric(
        label, value, value - half + Math.min(0, stretch), value + half + Math.max(0, stretch));
  }

  /** Half the width of Student's interval. */
  public double halfWidth(double confidence) {
    if (Double.isNaN(error)) {
      return Double.NaN;
    }
    return error
        * new TDistribution(null, batches - 1).inverseCumulativeProbability((1 + confidence) / 2);
  }
}
