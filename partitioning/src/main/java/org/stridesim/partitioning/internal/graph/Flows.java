package org.stridesim.partitioning.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;

/** A list of directed edges: how many messages went from one LP to another. */
public final class Flows implements Serializable {
  private static final long serialVersionUID = 1;

  private final LongArrayList pairs = new LongArrayList();
  private final IntArrayList counts = new IntArrayList();

  /** Both ends of an edge in one word, which sorts by source and then by target. */
  public static long pair(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }

  /** Adds messages between a {@link #pair}, to the last edge if that has the same ends. */
  public void add(long pair, int messages) {
    int last = size() - 1;
    if (last >= 0 && pairs.getLong(last) == pair) {
      counts.set(last, Math.addExact(counts.getInt(last), messages));
    } else {
      pairs.add(pair);
      counts.add(messages);
    }
  }

  /** The number of edges. */
  public int size() {
    return pairs.size();
  }

  /** The ends of an edge, as a {@link #pair}. */
  public long ends(int edge) {
    return pairs.getLong(edge);
  }

  /** The LP that sent. */
  public int source(int edge) {
    return (int) (ends(edge) >>> Integer.SIZE);
  }

  /** The LP that received. */
  public int target(int edge) {
    return (int) ends(edge);
  }

  /** How many messages. */
  public int messages(int edge) {
    return counts.getInt(edge);
  }
}
