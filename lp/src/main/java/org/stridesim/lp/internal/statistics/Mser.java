package org.stridesim.lp.internal.statistics;

/** The marginal standard error rule, which finds where a series has left its initial transient. */
final class Mser {
  private Mser() {}

  /**
   * How many leading batch means to drop: the number, at most half of them, that leaves the rest
   * with the least standard error. NaN stands for an empty batch.
   */
  static int truncation(double[] means) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int dropped = 0; dropped <= means.length / 2; dropped++) {
      double error = squaredError(means, dropped);
      if (error < least) {
        least = error;
        best = dropped;
      }
    }
    return best;
  }

  private static double squaredError(double[] means, int from) {
    int count = 0;
    double mean = 0;
    double squares = 0;
    for (int i = from; i < means.length; i++) {
      if (!Double.isNaN(means[i])) {
        double step = means[i] - mean;
        mean += step / ++count;
        squares += step * (means[i] - mean);
      }
    }
    return count < 10 ? Double.POSITIVE_INFINITY : squares / count / count;
  }
}
