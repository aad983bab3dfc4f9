package org.stridesim.lp.internal.protocol;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;

/** (t, s, d) tuples: the time, source and destination of messages that had to wait a superstep. */
public final class Tuples implements Serializable {
  private static final long serialVersionUID = 1;

  private final DoubleArrayList times = new DoubleArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList destinations = new IntArrayList();

  /** Adds one tuple. */
  public void add(double time, int source, int destination) {
    times.add(time);
    sources.add(source);
    destinations.add(destination);
  }

  void addAll(Tuples other) {
    times.addAll(other.times);
    sources.addAll(other.sources);
    destinations.addAll(other.destinations);
  }

  /** The number of tuples. */
  public int size() {
    return times.size();
  }

  /** S: the supersteps that an oracle would need to deliver these messages, none of them late. */
  public int oracleSteps() {
    int[] order = new int[size()];
    Arrays.setAll(order, i -> i);
    IntArrays.mergeSort(order, this::compare);
    Int2IntOpenHashMap steps = new Int2IntOpenHashMap();
    int most = 0;
    for (int tuple : order) {
      int step = steps.get(sources.getInt(tuple)) + 1;
      if (step > steps.get(destinations.getInt(tuple))) {
        steps.put(destinations.getInt(tuple), step);
        most = Math.max(most, step);
      }
    }
    return most;
  }

  private int compare(int a, int b) {
    int byTime = Double.compare(times.getDouble(a), times.getDouble(b));
    if (byTime != 0) {
      return byTime;
    }
    int bySource = Integer.compare(sources.getInt(a), sources.getInt(b));
    return bySource != 0
        ? bySource
        : Integer.compare(destinations.getInt(a), destinations.getInt(b));
  }
}
