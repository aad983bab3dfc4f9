package org.stridesim.queueing.internal.network;

import java.util.stream.IntStream;

/** Whole numbers from 0, gathered into sets. A set is known by its least member. */
public final class DisjointSets {
  private final int[] parents;

  /** Each number by itself. */
  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** Merges the sets of two numbers. */
  public void unite(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** The least member of a number's set. */
  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
