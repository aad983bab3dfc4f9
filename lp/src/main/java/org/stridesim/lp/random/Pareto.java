package org.stridesim.lp.random;

/** Pareto of the first kind. Its mean is finite only for a shape above 1. */
record Pareto(double mean, double shape) implements Distribution {
  @Override
  public double sample(RandomStream random) {
    double least = mean * (shape - 1) / shape;
    return least * StrictMath.exp(random.exponential() / shape);
  }
}
