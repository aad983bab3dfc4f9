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

  /**
   * The run that most needs a stretch saw no long excursion, and so shows no skew either. A
   * positive figure is therefore taken to have at least this much for its relative error. It is the
   * factor at which 95% intervals for M/M/1 at 90% load hold the mean 95% of the time.
   */
  private static final double SKEW_PER_RELATIVE_ERROR = 8;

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
    double stretch = error > 0 ? (2 * half * half / error + error) / 6 : 0;
    double usual = value > 0 ? Math.min(1, SKEW_PER_RELATIVE_ERROR * error / value) : 0;
    return new Metric(
        label,
        value,
        value - half + stretch * Math.min(0, skew),
        value + half + stretch * Math.max(usual, skew));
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
