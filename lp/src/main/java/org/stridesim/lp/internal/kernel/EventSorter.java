package org.stridesim.lp.internal.kernel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Sorts the offsets of one LP's events. Many events are first spread over bins by time, which for
 * the smooth distributions of a simulation leaves an insertion sort almost nothing to do.
 */
final class EventSorter {
  private static final int FEW = 24;

  private long[] times = new long[FEW];
  private long[] unspreadTimes = new long[0];
  private int[] unspread = new int[0];
  private int[] binStarts = new int[0];

  void sort(long[] words, int[] events, int from, int to) {
    int count = to - from;
    if (count <= FEW) {
      for (int i = 0; i < count; i++) {
        times[i] = words[events[from + i] + Records.TIME];
      }
    } else if (!spread(words, events, from, count)) {
      IntArrays.mergeSort(events, from, to, (a, b) -> Records.compare(words, a, words, b));
      return;
    }
    insertionSort(words, events, from, count);
  }

  private void insertionSort(long[] words, int[] events, int from, int count) {
    long[] keys = times;
    for (int i = 1; i < count; i++) {
      long time = keys[i];
      if (time > keys[i - 1]) {
        continue;
      }
      int event = events[from + i];
      int hole = i;
      while (hole > 0
          && (time < keys[hole - 1]
              || (time == keys[hole - 1]
                  && Records.compare(words, event, words, events[from + hole - 1]) < 0))) {
        keys[hole] = keys[hole - 1];
        events[from + hole] = events[from + hole - 1];
        hole--;
      }
      keys[hole] = time;
      events[from + hole] = event;
    }
  }

  /** Orders events by bin, or returns false if they crowd so that insertion would be slow. */
  private boolean spread(long[] words, int[] events, int from, int count) {
    if (unspread.length < count) {
      times = new long[2 * count];
      unspreadTimes = new long[2 * count];
      unspread = new int[2 * count];
      binStarts = new int[4 * count + 2];
    }
    long earliest = Records.NEVER;
    long latest = 0;
    for (int i = 0; i < count; i++) {
      unspread[i] = events[from + i];
      unspreadTimes[i] = words[unspread[i] + Records.TIME];
      earliest = Math.min(earliest, unspreadTimes[i]);
      latest = Math.max(latest, unspreadTimes[i]);
    }
    int bins = 2 * count;
    double origin = Double.longBitsToDouble(earliest);
    double scale = (bins - 1) / (Double.longBitsToDouble(latest) - origin);
    if (Double.isInfinite(scale)) {
      return false;
    }
    Arrays.fill(binStarts, 0, bins + 1, 0);
    long collisions = 0;
    for (int i = 0; i < count; i++) {
      collisions += binStarts[bin(unspreadTimes[i], origin, scale) + 1]++;
    }
    if (collisions > (long) FEW * count) {
      return false;
    }
    for (int bin = 1; bin < bins; bin++) {
      binStarts[bin] += binStarts[bin - 1];
    }
    for (int i = 0; i < count; i++) {
      int place = binStarts[bin(unspreadTimes[i], origin, scale)]++;
      times[place] = unspreadTimes[i];
      events[from + place] = unspread[i];
    }
    return true;
  }

  private static int bin(long time, double origin, double scale) {
    return (int) ((Double.longBitsToDouble(time) - origin) * scale);
  }
}
