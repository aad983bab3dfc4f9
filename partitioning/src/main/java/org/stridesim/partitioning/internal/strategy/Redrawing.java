package org.stridesim.partitioning.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Draws the border between two neighbouring parts afresh, and keeps it if it is no longer. That
 * mends what moving single vertices cannot: a part in two pieces, or one that is long and thin.
 */
final class Redrawing {
  private static final int MOST_ROUNDS = 8;

  /** How many neighbours each part tries in a round. */
  private static final int NEIGHBOURS = 4;

  private Redrawing() {}

  /** Improves a split in place, as far as its size allows time for, and returns it. */
  static Split of(Split split, Random random) {
    Graph graph = split.graph;
    IntArrayList[] members = new IntArrayList[split.bounds.parts()];
    Arrays.setAll(members, part -> new IntArrayList());
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      members[split.owners[vertex]].add(vertex);
    }
    // A round halves each part's graph with each of its neighbours', so it is that much dearer.
    int rounds = Hierarchy.attempts(graph, MOST_ROUNDS * 2 * NEIGHBOURS) / (2 * NEIGHBOURS);
    for (int round = 0; round < rounds; round++) {
      for (int part = 0; part < members.length; part++) {
        for (int other : neighbours(split, members[part], part)) {
          redraw(split, members, part, other, random);
        }
      }
    }
    return split;
  }

  /** The parts that one has the longest borders with. */
  private static int[] neighbours(Split split, IntArrayList members, int part) {
    Graph graph = split.graph;
    long[] borders = new long[split.bounds.parts()];
    for (int vertex : members) {
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        borders[split.owners[graph.neighbour(arc)]] += graph.weight(arc);
      }
    }
    int[] others =
        IntStream.range(0, borders.length)
            .filter(other -> other != part && borders[other] > 0)
            .toArray();
    IntArrays.mergeSort(others, (a, b) -> Long.compare(borders[b], borders[a]));
    return Arrays.stream(others).limit(NEIGHBOURS).toArray();
  }

  private static void redraw(
      Split split, IntArrayList[] members, int one, int other, Random random) {
    int[] both = IntStream.concat(members[one].intStream(), members[other].intStream()).toArray();
    Graph pair = split.graph.subgraph(both);
    Bounds bounds = split.bounds.pair(one, other);
    Split old =
        new Split(
            pair, bounds, Arrays.stream(both).map(v -> split.owners[v] == one ? 0 : 1).toArray());
    Split fresh = Bisection.halve(pair, bounds, random);
    if (old.beats(fresh.excess(), fresh.cut())) {
      return;
    }
    members[one].clear();
    members[other].clear();
    for (int i = 0; i < both.length; i++) {
      int owner = fresh.owners[i] == 0 ? one : other;
      members[owner].add(both[i]);
      if (split.owners[both[i]] != owner) {
        split.move(both[i], owner);
      }
    }
  }
}
