package org.stridesim.driver.fuzz;

import java.util.List;
import java.util.SplittableRandom;

/** The chance behind one input. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed, long number) {
    random = new SplittableRandom((seed << Integer.SIZE) + number);
  }

  /** From 0 to less than the bound; 0 if there is no such number. */
  int below(int bound) {
    return random.nextInt(Math.max(1, bound));
  }

  boolean oneIn(int cases) {
    return below(cases) == 0;
  }

  <T> T among(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** How many mutations to stack. Few, so that the rest of the input still leads somewhere. */
  int rounds() {
    return among(List.of(1, 1, 1, 2, 2, 4));
  }

  /** How often to repeat a piece of some length: mostly a little, at times to over a megabyte. */
  int repeats(int length) {
    int total = oneIn(12) ? among(List.of(100_000, 900_000, 1_500_000)) : 20_000;
    return Math.min(total / Math.max(1, length), oneIn(2) ? total : 2 + below(100)) + 1;
  }
}
