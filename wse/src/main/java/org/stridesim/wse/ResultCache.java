package org.stridesim.wse;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.io.Serializable;

/** The keys of the least recently used results, each with the time from which it is there. */
final class ResultCache implements Serializable {
  private static final long serialVersionUID = 1;
  static final int MAX_ENTRIES = 500_000_000;

  private final int capacity;
  private final Long2DoubleLinkedOpenHashMap writtenAt = new Long2DoubleLinkedOpenHashMap();

  ResultCache(int capacity) {
    this.capacity = capacity;
    writtenAt.defaultReturnValue(Double.POSITIVE_INFINITY);
  }

  /** Whether a result had been written by this time. A hit makes it the most recently used. */
  boolean hit(long key, double time) {
    return writtenAt.getAndMoveToLast(key) <= time;
  }

  void drop(long key) {
    writtenAt.remove(key);
  }

  void write(long key, double time) {
    double earlier = writtenAt.putAndMoveToLast(key, time);
    if (earlier < time) {
      writtenAt.put(key, earlier);
    }
    if (writtenAt.size() > capacity) {
      writtenAt.removeFirstDouble();
    }
  }
}
