package org.stridesim.lp.internal.generator;

import java.io.Serializable;

/**
 * A Lehmer cycle cut into streams. Any number of any stream takes three multiplications to reach,
 * so a stream has no state to roll back or to move between partitions.
 */
public final class LehmerStreams implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private final int multiplier;
  private final int count;
  private final int length;

  /** The multiplier's power for each value of each digit of an exponent; the first has the seed. */
  private final int[][] powers = new int[3][1 << DIGIT_BITS];

  /** So many streams, of which the first starts at a seed from 1 to m - 1. */
  public LehmerStreams(Lehmer generator, int seed, int count) {
    this.multiplier = generator.multiplier();
    this.count = count;
    this.length = generator.jump(count).length();
    for (int digit = 0; digit < powers.length; digit++) {
      int step = generator.power(1L << (DIGIT_BITS * digit));
      powers[digit][0] = digit == 0 ? seed : 1;
      for (int value = 1; value <= DIGIT_MASK; value++) {
        powers[digit][value] = Lehmer.times(powers[digit][value - 1], step);
      }
    }
  }

  /** One number of a stream, counted from 0. Negative streams lie before the seed. */
  public int value(long stream, long index) {
    int steps = Math.floorMod(stream * length + index + 1, Lehmer.PERIOD);
    int low =
        Lehmer.times(powers[0][steps & DIGIT_MASK], powers[1][(steps >> DIGIT_BITS) & DIGIT_MASK]);
    return Lehmer.times(low, powers[2][steps >> (2 * DIGIT_BITS)]);
  }

  /** The number that follows another. */
  public int after(int value) {
    return Lehmer.times(value, multiplier);
  }

  /** How many streams the cycle holds. */
  public int count() {
    return count;
  }

  /** How many numbers a stream holds. */
  public int length() {
    return length;
  }
}
