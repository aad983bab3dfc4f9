package org.stridesim.queueing.internal.analysis;

import java.util.Arrays;
import java.util.List;

/**
 * Chandy and Neuse's approximate mean value analysis. It takes the share of a chain's jobs at each
 * place to change by a fixed amount when one job is removed, and learns those amounts by solving
 * the smaller networks. Each centre is two places, its queue and its servers, so that Erlang's
 * formula can stand in for the distribution at a multi-server station.
 */
final class Linearizer {
  private static final int ROUNDS = 3;
  private static final int MOST_ITERATIONS = 200_000;
  private static final double TOLERANCE = 1e-10;

  private final List<Centre> centres;
  private final int chains;

  /** How a chain's share at a place changes with a job fewer: by place, that job's chain, chain. */
  private final double[][][] shifts;

  private boolean converged = true;

  Linearizer(List<Centre> centres, int chains) {
    this.centres = centres;
    this.chains = chains;
    this.shifts = new double[2 * centres.size()][chains][chains];
  }

  Equilibrium solve(int[] populations) {
    Equilibrium result = new Equilibrium(centres.size(), chains);
    double[][] shares = new double[shifts.length][chains];
    for (int round = 0; round < ROUNDS; round++) {
      settle(populations, shares, result);
      double[][][] smaller = new double[chains][][];
      for (int removed = 0; removed < chains; removed++) {
        int[] fewer = populations.clone();
        fewer[removed]--;
        smaller[removed] = Arrays.stream(shares).map(double[]::clone).toArray(double[][]::new);
        settle(fewer, smaller[removed], result);
      }
      for (int place = 0; place < shifts.length; place++) {
        for (int removed = 0; removed < chains; removed++) {
          for (int chain = 0; chain < chains; chain++) {
            shifts[place][removed][chain] = smaller[removed][place][chain] - shares[place][chain];
          }
        }
      }
    }
    converged = settle(populations, shares, result);
    return result;
  }

  /** Whether the last solution had stopped changing. */
  boolean converged() {
    return converged;
  }

  /** Iterates the shares to their fixed point for some populations, and says if it got there. */
  private boolean settle(int[] jobs, double[][] shares, Equilibrium result) {
    double[][] corrections = corrections(jobs);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      for (int k = 0; k < centres.size(); k++) {
        double[] waiting = found(jobs, shares[2 * k], corrections[2 * k]);
        double[] served = found(jobs, shares[2 * k + 1], corrections[2 * k + 1]);
        Centre centre = centres.get(k);
        Arrays.setAll(result.stretch[k], chain -> centre.stretch(waiting[chain], served[chain]));
      }
      double change = 0;
      for (int chain = 0; chain < chains; chain++) {
        change = Math.max(change, share(chain, jobs[chain], shares, result));
      }
      if (change < TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** What the shifts add to the jobs that each chain's arrivals find at each place. */
  private double[][] corrections(int[] jobs) {
    double[][] corrections = new double[shifts.length][chains];
    for (int place = 0; place < shifts.length; place++) {
      for (int arriving = 0; arriving < chains; arriving++) {
        for (int chain = 0; chain < chains; chain++) {
          int others = Math.max(0, jobs[chain] - (chain == arriving ? 1 : 0));
          corrections[place][arriving] += others * shifts[place][arriving][chain];
        }
      }
    }
    return corrections;
  }

  /** The jobs that an arrival of each chain finds at one place; open arrivals find them all. */
  private double[] found(int[] jobs, double[] shares, double[] corrections) {
    double[] found = new double[chains + 1];
    for (int chain = 0; chain < chains; chain++) {
      found[chains] += jobs[chain] * shares[chain];
    }
    for (int chain = 0; chain < chains; chain++) {
      found[chain] = Math.max(0, found[chains] - shares[chain] + corrections[chain]);
    }
    return found;
  }

  /** Moves one chain's shares half-way to where its times put them, and returns the most moved. */
  private double share(int chain, int jobs, double[][] shares, Equilibrium result) {
    double cycle = 0;
    for (int k = 0; k < centres.size(); k++) {
      cycle += centres.get(k).demands()[chain] * result.stretch[k][chain];
    }
    result.throughput[chain] = jobs / cycle;
    double most = 0;
    for (int place = 0; place < shares.length; place++) {
      double served = centres.get(place / 2).demands()[chain] / cycle;
      double target = place % 2 == 0 ? served * (result.stretch[place / 2][chain] - 1) : served;
      double step = (target - shares[place][chain]) / 2;
      shares[place][chain] += step;
      most = Math.max(most, Math.abs(step));
    }
    return most;
  }
}
