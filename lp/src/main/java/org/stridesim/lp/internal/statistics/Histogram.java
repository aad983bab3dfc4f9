package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.stridesim.lp.Label;

/**
 * A latency's observations, in bins of equal ratio. The edges are the same in every run, so that
 * replications can be pooled and points compared.
 *
 * @param counts by the bin's number; bin 0 starts at 0 s, and bins that are empty are left out
 */
public record Histogram(Label label, NavigableMap<Integer, Long> counts) implements Serializable {
  private static final int PER_DECADE = 100;

  /** Bin n starts at 10^(n / 100 - 9) s. */
  private static final int DECADES_BELOW_A_SECOND = 9;

  /** Fits need narrow bins, and a picture fewer: 20 to a decade. */
  private static final int BINS_PER_BAR = 5;

  /** The number of observations from {@code low} up to {@code high} seconds. */
  public record Bar(double low, double high, long count) {}

  /** Takes a copy of the counts. */
  public Histogram {
    counts = Collections.unmodifiableNavigableMap(new TreeMap<>(counts));
  }

  static int binOf(double seconds) {
    return (int) Math.max(0, (StrictMath.log10(seconds) + DECADES_BELOW_A_SECOND) * PER_DECADE);
  }

  static double startOf(int bin) {
    return bin == 0 ? 0 : StrictMath.pow(10, (double) bin / PER_DECADE - DECADES_BELOW_A_SECOND);
  }

  /** The observations of both. */
  public Histogram plus(Histogram other) {
    NavigableMap<Integer, Long> sum = new TreeMap<>(counts);
    other.counts.forEach((bin, count) -> sum.merge(bin, count, Long::sum));
    return new Histogram(label, sum);
  }

  /** The bars that hold anything, in order. */
  public List<Bar> bars() {
    NavigableMap<Integer, Long> wide = new TreeMap<>();
    counts.forEach((bin, count) -> wide.merge(bin - bin % BINS_PER_BAR, count, Long::sum));
    List<Bar> bars = new ArrayList<>();
    wide.forEach(
        (bin, count) -> bars.add(new Bar(startOf(bin), startOf(bin + BINS_PER_BAR), count)));
    return bars;
  }
}
