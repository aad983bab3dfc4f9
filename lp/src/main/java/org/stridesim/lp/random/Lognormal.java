package org.stridesim.lp.random;

/** Lognormal; {@code sigma} is the standard deviation of its logarithm. */
record Lognormal(double mean, double sigma) implements Distribution {
  /** From the coefficient of variation: the standard deviation over the mean. */
  static Lognormal of(double mean, double cv) {
    return new Lognormal(mean, Math.sqrt(StrictMath.log1p(cv * cv)));
  }

  @Override
  public double sample(RandomStream random) {
    return mean * StrictMath.exp(sigma * (random.gaussian() - sigma / 2));
  }
}
