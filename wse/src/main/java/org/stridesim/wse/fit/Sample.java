package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Measured demands in milliseconds, for a scenario to draw from.
 *
 * @param values in ascending order
 */
record Sample(DoubleArrayList values, double mean) {
  private static final int MOST = 4000;

  /**
   * Rounding leaves some values below 0. They are raised to it, and all are scaled to the given
   * mean. Of very many, neighbours are averaged.
   */
  static Sample of(DoubleStream measured, double mean) {
    double[] all = measured.map(value -> Math.max(0, value)).sorted().toArray();
    int count = Math.min(MOST, all.length);
    double[] kept = new double[count];
    Arrays.setAll(
        kept,
        i ->
            Arrays.stream(
                    all,
                    (int) ((long) i * all.length / count),
                    (int) ((i + 1L) * all.length / count))
                .average()
                .orElseThrow());
    double found = Arrays.stream(kept).average().orElse(0);
    if (found == 0 || !(mean > 1e-3)) {
      return new Sample(new DoubleArrayList(), 0);
    }
    return new Sample(
        DoubleArrayList.wrap(Arrays.stream(kept).map(value -> value * mean / found).toArray()),
        mean);
  }

  /** The same, with their own mean. */
  static Sample of(double[] measured) {
    return of(Arrays.stream(measured), Arrays.stream(measured).average().orElse(0));
  }
}
