package org.stridesim.lp.random;

import static org.apache.commons.math3.special.Gamma.logGamma;

/** Weibull, whose mean is {@code scale} times Γ(1 + 1 / {@code shape}). */
record Weibull(double mean, double shape, double scale) implements Distribution {
  static Weibull of(double mean, double shape) {
    return new Weibull(mean, shape, mean / StrictMath.exp(logGamma(1 + 1 / shape)));
  }

  @Override
  public double sample(RandomStream random) {
    return scale * StrictMath.exp(StrictMath.log(random.exponential()) / shape);
  }
}
