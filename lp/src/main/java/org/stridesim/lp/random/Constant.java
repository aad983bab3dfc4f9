package org.stridesim.lp.random;

/** The same duration every time. */
record Constant(double mean) implements Distribution {
  @Override
  public double sample(RandomStream random) {
    return mean;
  }
}
