package org.stridesim.lp;

import java.util.Arrays;

/**
 * Processor sharing on one or several servers. The jobs of one class all advance at one rate, so a
 * class keeps one count of the service that each has had. A job is done when that count reaches
 * what it was at the job's start, plus the job's work.
 *
 * <p>The implementor keeps the jobs and two arrays. It calls {@link #serve} before the jobs change,
 * and {@link #divide} afterwards.
 */
public interface Sharing {
  /** For each class, that count in seconds. It starts again whenever the class has no job. */
  double[] attained();

  /** For each class, the share of a server that each of its jobs has. */
  double[] rates();

  /** How many jobs of a class are present. */
  int jobs(int jobClass);

  /** The weight of each job of a class. */
  default double weight(int jobClass) {
    return 1;
  }

  /** A class gets only what those of a lower rank leave. Ranks count from 0. */
  default int rank(int jobClass) {
    return 0;
  }

  /** Lets some seconds pass at the present rates. */
  default void serve(double seconds) {
    double[] attained = attained();
    for (int jobClass = 0; jobClass < attained.length; jobClass++) {
      attained[jobClass] =
          jobs(jobClass) == 0 ? 0 : attained[jobClass] + rates()[jobClass] * seconds;
    }
  }

  /** Sets the rates, given how many servers are busy and how many ranks there are. */
  default void divide(double servers, int ranks) {
    Arrays.fill(rates(), 0);
    double left = servers;
    for (int rank = 0; rank < ranks && left > 0; rank++) {
      left = share(rank, left);
    }
  }

  /** The seconds until a class's count reaches a mark, at the present rate. */
  default double timeUntil(int jobClass, double mark) {
    return Math.max(0, mark - attained()[jobClass]) / rates()[jobClass];
  }

  /**
   * Shares servers among the jobs of one rank, and returns how many are left. No job can use more
   * than one, so those that would get more are given one, and the rest is shared again.
   */
  private double share(int rank, double servers) {
    double[] rates = rates();
    double weights = 0;
    for (int jobClass = 0; jobClass < rates.length; jobClass++) {
      weights += wantsMore(jobClass, rank) ? weight(jobClass) * jobs(jobClass) : 0;
    }
    double left = servers;
    for (int jobClass = 0; jobClass < rates.length; jobClass++) {
      if (wantsMore(jobClass, rank)) {
        rates[jobClass] = Math.min(1, servers * weight(jobClass) / weights);
        left -= rates[jobClass] == 1 ? jobs(jobClass) : 0;
      }
    }
    return weights == 0 ? servers : left < servers ? share(rank, Math.max(0, left)) : 0;
  }

  private boolean wantsMore(int jobClass, int rank) {
    return jobs(jobClass) > 0 && rates()[jobClass] < 1 && rank(jobClass) == rank;
  }
}
