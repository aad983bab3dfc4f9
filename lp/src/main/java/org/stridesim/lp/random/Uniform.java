package org.stridesim.lp.random;

/** Uniform from {@code low} to {@code high}. */
record Uniform(double low, double high) implements Distribution {
  @Override
  public double sample(RandomStream random) {
    return low + (high - low) * random.uniform();
  }

  @Override
  public double mean() {
    return low + (high - low) / 2;
  }
}
