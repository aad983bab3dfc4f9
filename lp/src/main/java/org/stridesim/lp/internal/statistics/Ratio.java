package org.stridesim.lp.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * A ratio of two totals, with its standard error by the method of batch means.
 *
 * @param error NaN where there are too few batches to tell
 */
public record Ratio(double value, double error, int batches) {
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
    for (int i = 0; i < numerators.length; i++) {
      double residual = numerators[i] - value * denominators[i];
      squares += residual * residual;
    }
    double error =
        filled < MIN_BATCHES ? Double.NaN : Math.sqrt(squares * filled / (filled - 1)) / bottom;
    return new Ratio(value, error, filled);
  }

  /** Half the width of the confidence interval. */
  public double halfWidth(double confidence) {
    if (Double.isNaN(error)) {
      return Double.NaN;
    }
    return error
        * new TDistribution(null, batches - 1).inverseCumulativeProbability((1 + confidence) / 2);
  }
}
