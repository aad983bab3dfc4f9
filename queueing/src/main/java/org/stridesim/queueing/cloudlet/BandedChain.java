package org.stridesim.queueing.cloudlet;

import java.util.Arrays;

/**
 * A continuous-time Markov chain whose moves go at most some way up or down the list of states. It
 * is solved once, by Grassmann, Taksar and Heyman's elimination, which never subtracts and so keeps
 * even tiny probabilities accurate.
 */
final class BandedChain {
  private static final double HUGE = 1e150;

  private final int width;

  /** The rate from i to j is at [i][width + j - i]. */
  private final double[][] rates;

  // The rates at which a state leaves the chain for good: by either end, and by the marked one.
  private final double[] exits;
  private final double[] markedExits;

  BandedChain(int states, int width) {
    this.width = width;
    rates = new double[states][2 * width + 1];
    exits = new double[states];
    markedExits = new double[states];
  }

  void move(int from, int to, double rate) {
    rates[from][width + to - from] += rate;
  }

  void exit(int from, double rate, boolean marked) {
    exits[from] += rate;
    markedExits[from] += marked ? rate : 0;
  }

  /** The share of time in each state, for a chain without exits in which all lead to state 0. */
  double[] stationary() {
    double[] leaving = eliminate();
    double[] shares = new double[rates.length];
    shares[0] = 1;
    for (int k = 1; k < shares.length; k++) {
      for (int i = Math.max(0, k - width); i < k; i++) {
        shares[k] += shares[i] * rates[i][width + k - i] / leaving[k];
      }
      if (shares[k] > HUGE) {
        scale(shares, k + 1, 1 / shares[k]);
      }
    }
    scale(shares, shares.length, 1 / Arrays.stream(shares).sum());
    return shares;
  }

  /** For each state, the chance of leaving by a marked exit. Every state must lead to an exit. */
  double[] chancesOfMarkedExit() {
    double[] leaving = eliminate();
    double[] chances = new double[rates.length];
    for (int k = 0; k < chances.length; k++) {
      double rate = markedExits[k];
      for (int j = Math.max(0, k - width); j < k; j++) {
        rate += rates[k][width + j - k] * chances[j];
      }
      chances[k] = rate / leaving[k];
    }
    return chances;
  }

  /** Folds each state into those before it, and returns its rate to them and to the exits. */
  private double[] eliminate() {
    double[] leaving = new double[rates.length];
    for (int k = rates.length - 1; k >= 0; k--) {
      int first = Math.max(0, k - width);
      double[] row = rates[k];
      leaving[k] = exits[k] + Arrays.stream(row, 0, width).sum();
      for (int i = first; i < k; i++) {
        double[] other = rates[i];
        double share = other[width + k - i] / leaving[k];
        for (int j = first; share > 0 && j < k; j++) {
          other[width + j - i] += share * row[width + j - k];
        }
        exits[i] += share * exits[k];
        markedExits[i] += share * markedExits[k];
      }
    }
    return leaving;
  }

  private static void scale(double[] values, int count, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
  }
}
