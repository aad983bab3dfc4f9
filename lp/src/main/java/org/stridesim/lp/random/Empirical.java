package org.stridesim.lp.random;

import it.unimi.dsi.fastutil.doubles.DoubleImmutableList;
import java.util.Arrays;

/** Measured durations, each as likely as any other. */
record Empirical(DoubleImmutableList durations, double mean) implements Distribution {
  static Empirical of(double[] durations) {
    return new Empirical(
        new DoubleImmutableList(durations), Arrays.stream(durations).average().orElseThrow());
  }

  @Override
  public double sample(RandomStream random) {
    return durations.getDouble(random.below(durations.size()));
  }
}
