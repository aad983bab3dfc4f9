package org.stridesim.queueing.internal.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * The exact solution from normalising constants, for networks with multi-server or paced stations.
 * Mean value analysis gets their chance of being idle by subtraction, and loses every digit under
 * load; this only adds and multiplies.
 *
 * <p>The constants are the coefficients of a product of power series, one for each centre. With y =
 * open + sum of demand(r) z(r), that of c servers is P(y) / (1 - y / c), where P's coefficient j is
 * (1 - j / c) / j! for j below c. That of a paced server has y^n over the product of its first n
 * speeds. Arrays here hold the logarithms of a series' coefficients.
 */
final class Convolution {
  private static final double MOST_STEPS = 3e8;
  private static final double MOST_VECTORS = 0x1p22;
  private static final double ZERO = Double.NEGATIVE_INFINITY;

  private final PopulationLattice lattice;

  private Convolution(PopulationLattice lattice) {
    this.lattice = lattice;
  }

  /** Whether it takes some seconds and 256 MB at most. */
  static boolean isFeasible(List<Centre> centres, int[] populations) {
    List<Centre> multi = centres.stream().filter(Centre::isLoadDependent).toList();
    double passes =
        2.0 * centres.size()
            + (multi.size() + 1)
                * multi.stream()
                    .mapToDouble(
                        centre ->
                            centre.isPaced() ? 2 * (centre.speeds().length + 2) : centre.servers())
                    .sum();
    double vectors = PopulationLattice.sizeFor(populations);
    return vectors <= MOST_VECTORS && vectors * (populations.length + 1) * passes <= MOST_STEPS;
  }

  static Equilibrium solve(List<Centre> centres, int[] populations) {
    return new Convolution(new PopulationLattice(populations)).solve(centres);
  }

  private Equilibrium solve(List<Centre> centres) {
    double[] plain = delays(centres);
    for (Centre centre : centres) {
      plain = centre.servers() == 1 && !centre.isPaced() ? divide(plain, centre) : plain;
    }
    double[] whole = withLoadDependent(plain, centres, -1);

    int chains = lattice.chains();
    int full = lattice.size() - 1;
    Equilibrium result = new Equilibrium(centres.size(), chains);
    Arrays.setAll(result.throughput, r -> Math.exp(whole[full - lattice.stride(r)] - whole[full]));
    for (int k = 0; k < centres.size(); k++) {
      Centre centre = centres.get(k);
      if (centre.isPaced()) {
        double[] others = withLoadDependent(plain, centres, k);
        result.stretch[k] = ratios(timesPacedSlope(others, centre), whole);
        result.busy[k] = ratios(timesPaced(others, centre, 1), whole);
      } else {
        result.stretch[k] =
            ratios(centre.isDelay() ? whole : derivative(whole, plain, centres, k), whole);
      }
    }
    return result;
  }

  /** One series over another, at the population that an arrival of each chain finds. */
  private double[] ratios(double[] series, double[] whole) {
    double[] ratios = new double[lattice.chains() + 1];
    for (int chain = 0; chain < ratios.length; chain++) {
      int found = lattice.size() - 1 - (chain == lattice.chains() ? 0 : lattice.stride(chain));
      ratios[chain] = Math.exp(series[found] - whole[found]);
    }
    return ratios;
  }

  /** The derivative of the whole product by one centre's y. */
  private double[] derivative(double[] whole, double[] plain, List<Centre> centres, int k) {
    Centre centre = centres.get(k);
    double[] sum = new double[whole.length];
    Arrays.fill(sum, ZERO);
    if (centre.isMultiServer()) {
      sum = timesPolynomial(withLoadDependent(plain, centres, k), centre, 1);
    }
    addTo(sum, whole, -Math.log(centre.servers()));
    return divide(sum, centre);
  }

  private double[] withLoadDependent(double[] plain, List<Centre> centres, int except) {
    double[] product = plain;
    for (int k = 0; k < centres.size(); k++) {
      if (k != except && centres.get(k).isMultiServer()) {
        product = divide(timesPolynomial(product, centres.get(k), 0), centres.get(k));
      } else if (k != except && centres.get(k).isPaced()) {
        product = timesPaced(product, centres.get(k), 0);
      }
    }
    return product;
  }

  /** The series of all delays together, which is an exponential. */
  private double[] delays(List<Centre> centres) {
    double[] series = new double[lattice.size()];
    for (int chain = 0; chain < lattice.chains(); chain++) {
      int own = chain;
      double think =
          centres.stream().filter(Centre::isDelay).mapToDouble(delay -> delay.demands()[own]).sum();
      int stride = lattice.stride(chain);
      for (int at = stride; at < lattice.stride(chain + 1); at++) {
        int jobs = at / stride;
        series[at] = series[at - stride] + Math.log(think / jobs);
      }
    }
    return series;
  }

  /** A series times P, or times its first derivative. */
  private double[] timesPolynomial(double[] series, Centre centre, int order) {
    double[] product = new double[series.length];
    Arrays.fill(product, ZERO);
    for (int j = centre.servers() - 1; j >= order; j--) {
      double coefficient =
          Math.log1p(-j / (double) centre.servers()) - Gamma.logGamma(j + 1 - order);
      product = horner(product, centre, series, coefficient);
    }
    return product;
  }

  /**
   * A series times that of a paced server, or times what is left of that without its first term and
   * one factor y. From the last speed on, the terms are geometric.
   */
  private double[] timesPaced(double[] series, Centre centre, int skipped) {
    double[] weights = weights(centre);
    double[] product = times(divide(series, centre), weights[weights.length - 1]);
    for (int n = weights.length - 2; n >= skipped; n--) {
      product = horner(product, centre, series, weights[n]);
    }
    return product;
  }

  /** A series times the derivative of a paced server's. */
  private double[] timesPacedSlope(double[] series, Centre centre) {
    double[] weights = weights(centre);
    int last = weights.length - 1;
    double[] tail = divide(series, centre);
    double[] product = times(divide(tail, centre), weights[last] - Math.log(centre.topSpeed()));
    for (int n = last; n >= 1; n--) {
      product = horner(product, centre, n == last ? tail : series, weights[n] + Math.log(n));
    }
    return product;
  }

  /** The coefficients of a paced server's series, up to its last speed. */
  private static double[] weights(Centre centre) {
    double[] weights = new double[centre.speeds().length + 1];
    for (int n = 1; n < weights.length; n++) {
      weights[n] = weights[n - 1] - Math.log(centre.speeds()[n - 1]);
    }
    return weights;
  }

  /** One step of Horner's rule: a product times y, plus a series times a coefficient. */
  private double[] horner(double[] product, Centre centre, double[] series, double coefficient) {
    double[] next = new double[series.length];
    double open = Math.log(centre.open());
    double[] demands = logarithms(centre, 1);
    int[] jobs = new int[demands.length];
    for (int at = 0; at < series.length; at++, lattice.advance(jobs)) {
      double own = add(series[at] + coefficient, product[at] + open);
      next[at] = addFewer(own, product, at, jobs, demands);
    }
    return next;
  }

  private static double[] times(double[] series, double factor) {
    return Arrays.stream(series).map(coefficient -> coefficient + factor).toArray();
  }

  /** A series over 1 - y / c, where c is a centre's servers or its last speed. */
  private double[] divide(double[] series, Centre centre) {
    double[] quotient = new double[series.length];
    double[] demands = logarithms(centre, centre.topSpeed());
    double spare = Math.log1p(-centre.open() / centre.topSpeed());
    int[] jobs = new int[demands.length];
    for (int at = 0; at < series.length; at++, lattice.advance(jobs)) {
      quotient[at] = addFewer(series[at], quotient, at, jobs, demands) - spare;
    }
    return quotient;
  }

  /** Adds each chain's demand times the coefficient with one job fewer in that chain. */
  private double addFewer(double start, double[] series, int at, int[] jobs, double[] demands) {
    double sum = start;
    for (int chain = 0; chain < demands.length; chain++) {
      if (jobs[chain] > 0) {
        sum = add(sum, demands[chain] + series[at - lattice.stride(chain)]);
      }
    }
    return sum;
  }

  private static double[] logarithms(Centre centre, double divisor) {
    return Arrays.stream(centre.demands()).map(demand -> Math.log(demand / divisor)).toArray();
  }

  private static void addTo(double[] sum, double[] series, double factor) {
    Arrays.setAll(sum, at -> add(sum[at], series[at] + factor));
  }

  private static double add(double a, double b) {
    double larger = Math.max(a, b);
    double smaller = Math.min(a, b);
    return smaller == ZERO ? larger : larger + Math.log(1 + Math.exp(smaller - larger));
  }
}
