package org.stridesim.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times contestants in turn, round after round, so that a noisy machine slows them all alike. */
final class Race {
  private static final int USUAL_ROUNDS = 3;
  private static final int ROUNDS = Integer.getInteger("bench.rounds", USUAL_ROUNDS);

  private Race() {}

  /** Whether figures are measured as the manual says that its own were. */
  static boolean isAsDocumented() {
    return ROUNDS == USUAL_ROUNDS;
  }

  /** Each contestant's median figure, after one round that warms the JVM up and is not counted. */
  static double[] warm(DoubleSupplier... contestants) {
    medians(1, contestants);
    return cold(contestants);
  }

  /** Each contestant's median figure. */
  static double[] cold(DoubleSupplier... contestants) {
    return medians(ROUNDS, contestants);
  }

  /** Runs one contestant as often, and returns the round whose figure is the median. */
  static <T> T medianRound(Supplier<T> contestant, ToDoubleFunction<T> figure) {
    return Stream.generate(contestant)
        .limit(ROUNDS)
        .sorted(Comparator.comparingDouble(figure))
        .toList()
        .get(ROUNDS / 2);
  }

  private static double[] medians(int rounds, DoubleSupplier... contestants) {
    double[][] figures = new double[contestants.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < contestants.length; i++) {
        figures[i][round] = contestants[i].getAsDouble();
      }
    }
    return Arrays.stream(figures)
        .mapToDouble(row -> Arrays.stream(row).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
