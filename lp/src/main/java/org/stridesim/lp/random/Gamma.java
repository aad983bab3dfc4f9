package org.stridesim.lp.random;

/**
 * Gamma, and so Erlang for a whole shape, by Marsaglia and Tsang's method. Commons RNG's sampler
 * calls {@link Math#pow}, whose last bit may differ between machines.
 */
record Gamma(double mean, double shape) implements Distribution {
  @Override
  public double sample(RandomStream random) {
    double standard =
        shape >= 1
            ? standard(shape, random)
            : standard(shape + 1, random) * StrictMath.exp(-random.exponential() / shape);
    return mean * standard / shape;
  }

  /** With scale 1, for a shape of at least 1. */
  private static double standard(double shape, RandomStream random) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = random.gaussian();
      double root = 1 + c * x;
      if (root <= 0) {
        continue;
      }
      double v = root * root * root;
      double u = random.uniform();
      boolean underSqueeze = u < 1 - 0.0331 * x * x * x * x;
      if (underSqueeze || StrictMath.log(u) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
        return d * v;
      }
    }
  }
}
