package org.stridesim.lp.random;

/** The memoryless distribution. */
record Exponential(double mean) implements Distribution {
  @Override
  public double sample(RandomStream random) {
    return mean * random.exponential();
  }
}
