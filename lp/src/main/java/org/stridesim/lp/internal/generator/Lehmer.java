package org.stridesim.lp.internal.generator;

import java.io.Serializable;
import java.util.stream.IntStream;

/** The generator x' = a x mod m, for the prime m = 2^31 - 1. */
public record Lehmer(int multiplier) implements Serializable {
  /** m. */
  public static final int MODULUS = Integer.MAX_VALUE;

  /** The length of the cycle of a full-period multiplier. */
  public static final int PERIOD = MODULUS - 1;

  /** The default multiplier. */
  public static final int MULTIPLIER = 50812;

  /** The default number of streams. */
  public static final int STREAMS = 256;

  /** The most streams, which leaves each some 32,000 numbers. */
  public static final int MOST_STREAMS = 1 << 16;

  private static final int[] PRIME_FACTORS_OF_PERIOD = {2, 3, 7, 11, 31, 151, 331};

  /**
   * The step from the start of one stream to that of the next.
   *
   * @param multiplier what takes the step in one multiplication
   */
  public record Jump(int length, int multiplier) {}

  /** x y mod m, for factors below m. */
  static int times(int x, int y) {
    long product = (long) x * y;
    long folded = (product & MODULUS) + (product >>> 31);
    return (int) (folded >= MODULUS ? folded - MODULUS : folded);
  }

  /** What takes so many steps in one multiplication. */
  int power(long steps) {
    int result = 1;
    int square = multiplier;
    for (int rest = Math.floorMod(steps, PERIOD); rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = times(result, square);
      }
      square = times(square, square);
    }
    return result;
  }

  /** Whether it visits every number from 1 to m - 1 before it repeats. */
  public boolean isFullPeriod() {
    return IntStream.of(PRIME_FACTORS_OF_PERIOD).allMatch(prime -> power(PERIOD / prime) != 1);
  }

  /** Whether Schrage's method can multiply by it in 32 bits. */
  public boolean isModulusCompatible() {
    return MODULUS % multiplier < MODULUS / multiplier;
  }

  /**
   * The longest jump that fits so many streams in the cycle and has a modulus-compatible
   * multiplier. If that would waste over half of the cycle, it is the longest jump of all.
   */
  public Jump jump(int streams) {
    int longest = PERIOD / streams;
    int back = power(-1);
    int step = power(longest);
    for (int length = longest; length > longest / 2; length--) {
      if (new Lehmer(step).isModulusCompatible()) {
        return new Jump(length, step);
      }
      step = times(step, back);
    }
    return new Jump(longest, power(longest));
  }

  /** Every multiplier that is both full-period and modulus-compatible, in ascending order. */
  public static int[] search() {
    // Above the square root of m, only the quotients m / q can be compatible.
    int root = (int) Math.sqrt(MODULUS);
    return IntStream.rangeClosed(2, root)
        .flatMap(small -> IntStream.of(small, MODULUS / small))
        .filter(a -> new Lehmer(a).isModulusCompatible() && new Lehmer(a).isFullPeriod())
        .sorted()
        .distinct()
        .toArray();
  }
}
