package org.stridesim.lp.random;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * How far a run has gone into its Lehmer streams. All of its sources in one JVM share this, which
 * is safe because no random number depends on it.
 */
final class Reach implements Serializable {
  private static final long serialVersionUID = 1;

  private final int streams;
  private final int length;

  // Purposes take streams from the seed on, and LPs from the seed back, until the two meet.
  private final AtomicLong forward = new AtomicLong();
  private final AtomicLong backward = new AtomicLong();
  private volatile boolean overran;

  Reach(int streams, int length) {
    this.streams = streams;
    this.length = length;
  }

  void extendTo(long stream, long index) {
    AtomicLong side = stream < 0 ? backward : forward;
    long needed = stream < 0 ? -stream : stream + 1;
    if (needed > side.get()) {
      side.accumulateAndGet(needed, Math::max);
    }
    if ((index < 0 || index >= length) && !overran) {
      overran = true;
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (overran) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "a Lehmer stream used up its %,d numbers and ran into the next, so the two may be"
                  + " correlated; shorten the run, lower 'random.streams', or use the default"
                  + " generator",
              length));
    }
    long needed = forward.get() + backward.get();
    if (needed > streams) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "this model takes %,d Lehmer streams but there are %,d, so some start inside others;"
                  + " raise 'random.streams', or use the default generator",
              needed,
              streams));
    }
    return warnings;
  }
}
