package org.stridesim.wse;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys of the least recently used results, each with the time from which it is there.
 *
 * <p>They lie in a log, in the order of their last use, and are chained by hash from newer to
 * older. An eviction only moves the log's start, before which every chain ends, so a write touches
 * a quarter of the cache lines that it would in a linked hash map. A full log is closed up.
 */
public final class ResultCache implements Serializable {
  private static final long serialVersionUID = 1;

  public static final int MAX_ENTRIES = 500_000_000;

  private static final int NONE = -1;

  /** In place of a link: the entry has been dropped, or has moved to the end. */
  private static final int GONE = -2;

  private static final long EMPTY = Integer.toUnsignedLong(NONE);
  private static final int FIRST_ROOM = 16;

  private final int capacity;

  /** Null but in a checkpoint of the first release, where it holds all. */
  private final @Nullable Long2DoubleLinkedOpenHashMap writtenAt;

  private long[] keys = new long[FIRST_ROOM];
  private double[] times = new double[FIRST_ROOM];
  private int[] links = new int[FIRST_ROOM];

  /**
   * For each hash: in the low half its newest entry, and in the high half two bits for each key
   * that may be in its chain. So a key that is not there seldom costs a look at the log.
   */
  private long[] chains = new long[FIRST_ROOM / 2];

  private int start;
  private int end;
  private int size;

  public ResultCache(int capacity) {
    this.capacity = capacity;
    this.writtenAt = null;
    Arrays.fill(chains, EMPTY);
  }

  /** Whether a result had been written by this time. A hit makes it the most recently used. */
  public boolean hit(long key, double time) {
    int at = remove(key);
    if (at == NONE) {
      return false;
    }
    double written = times[at];
    add(key, written);
    return written <= time;
  }

  int size() {
    return size;
  }

  void drop(long key) {
    remove(key);
  }

  public void write(long key, double time) {
    int at = remove(key);
    add(key, at == NONE ? time : Math.min(time, times[at]));
    if (size > capacity) {
      while (links[start] == GONE) {
        start++;
      }
      start++;
      size--;
    }
  }

  /** Returns where the key was, or {@link #NONE}. */
  private int remove(long key) {
    int chain = chainOf(key);
    if ((~chains[chain] & markOf(key)) != 0) {
      return NONE;
    }
    int newer = NONE;
    for (int at = (int) chains[chain]; at >= start; newer = at, at = links[at]) {
      if (keys[at] == key) {
        if (newer == NONE) {
          chains[chain] = (chains[chain] & ~EMPTY) | Integer.toUnsignedLong(links[at]);
        } else {
          links[newer] = links[at];
        }
        links[at] = GONE;
        size--;
        return at;
      }
    }
    return NONE;
  }

  private void add(long key, double time) {
    if (end == keys.length) {
      closeUp();
    }
    keys[end] = key;
    times[end] = time;
    link(key, end++);
    size++;
  }

  private void link(long key, int at) {
    int chain = chainOf(key);
    links[at] = (int) chains[chain];
    chains[chain] = (chains[chain] & ~EMPTY) | markOf(key) | at;
  }

  private void closeUp() {
    int kept = 0;
    for (int at = start; at < end; at++) {
      keys[kept] = keys[at];
      times[kept] = times[at];
      kept += links[at] == GONE ? 0 : 1;
    }
    if (2 * size > keys.length) {
      int room = (int) Math.min(4L * size, 2L * capacity);
      keys = Arrays.copyOf(keys, room);
      times = Arrays.copyOf(times, room);
      links = new int[room];
      chains = new long[Integer.highestOneBit(room - 1) / 2];
    }
    Arrays.fill(chains, EMPTY);
    for (int at = 0; at < size; at++) {
      link(keys[at], at);
    }
    start = 0;
    end = size;
  }

  private int chainOf(long key) {
    return (int) ((key * 0x9e3779b97f4a7c15L) >>> Integer.SIZE) & (chains.length - 1);
  }

  private static long markOf(long key) {
    long hash = key * 0xbf58476d1ce4e5b9L;
    return (1L << Integer.SIZE << (hash >>> 59)) | (1L << Integer.SIZE << (hash >>> 54 & 31));
  }

  private Object readResolve() {
    if (writtenAt == null) {
      return this;
    }
    ResultCache cache = new ResultCache(capacity);
    writtenAt
        .long2DoubleEntrySet()
        .forEach(entry -> cache.write(entry.getLongKey(), entry.getDoubleValue()));
    return cache;
  }
}
