package org.stridesim.partitioning.internal.strategy;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.stridesim.partitioning.internal.graph.Graph;

/** Pairs of vertices that belong together, to be merged into a coarser graph. */
final class Matching {
  private static final int SINGLE = -1;

  /** With more than this share of vertices left single, those that are alike are paired too. */
  private static final double MOST_SINGLES = 0.25;

  private final Graph graph;
  private final int[] owners;
  private final long heaviest;
  private final int[] mates;

  private Matching(Graph graph, int[] owners, long heaviest) {
    this.graph = graph;
    this.owners = owners;
    this.heaviest = heaviest;
    this.mates = new int[graph.size()];
    Arrays.fill(mates, SINGLE);
  }

  /**
   * Each vertex's group, numbered from 0 in order of first members.
   *
   * @param owners only vertices with the same owner are paired
   * @param heaviest the most load that a pair may have
   */
  static int[] groups(Graph graph, int[] owners, long heaviest, Random random) {
    Matching matching = new Matching(graph, owners, heaviest);
    matching.pairNeighbours(random);
    matching.pairLookalikes();
    int[] groups = new int[graph.size()];
    for (int vertex = 0, count = 0; vertex < groups.length; vertex++) {
      int mate = matching.mates[vertex];
      groups[vertex] = mate != SINGLE && mate < vertex ? groups[mate] : count++;
    }
    return groups;
  }

  /** Prefers heavy edges to light neighbours, which keeps the coarse vertices alike in load. */
  private void pairNeighbours(Random random) {
    for (int vertex : IntArrays.shuffle(IntStream.range(0, graph.size()).toArray(), random)) {
      int best = SINGLE;
      double bestRating = 0;
      for (int arc = graph.start(vertex);
          mates[vertex] == SINGLE && arc < graph.end(vertex);
          arc++) {
        int other = graph.neighbour(arc);
        if (mates[other] == SINGLE && mayPair(vertex, other)) {
          double rating = (double) graph.weight(arc) * graph.weight(arc) / (graph.load(other) + 1);
          if (rating > bestRating) {
            best = other;
            bestRating = rating;
          }
        }
      }
      if (best != SINGLE) {
        pair(vertex, best);
      }
    }
  }

  /**
   * A hub can take only one mate, so a graph of hubs would hardly shrink. This pairs vertices that
   * lean on the same neighbour, and first those that have all their neighbours in common.
   */
  private void pairLookalikes() {
    int[] singles = IntStream.range(0, graph.size()).filter(v -> mates[v] == SINGLE).toArray();
    if (singles.length <= MOST_SINGLES * graph.size()) {
      return;
    }
    int[] favourites = new int[graph.size()];
    int[] signatures = new int[graph.size()];
    for (int vertex : singles) {
      int strongest = 0;
      favourites[vertex] = SINGLE;
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        signatures[vertex] += HashCommon.murmurHash3(graph.neighbour(arc));
        if (graph.weight(arc) > strongest) {
          strongest = graph.weight(arc);
          favourites[vertex] = graph.neighbour(arc);
        }
      }
    }
    IntArrays.mergeSort(
        singles,
        (a, b) ->
            favourites[a] != favourites[b]
                ? Integer.compare(favourites[a], favourites[b])
                : owners[a] != owners[b]
                    ? Integer.compare(owners[a], owners[b])
                    : Integer.compare(signatures[a], signatures[b]));
    for (int i = 1; i < singles.length; i++) {
      int a = singles[i - 1];
      int b = singles[i];
      if (mates[a] == SINGLE && favourites[a] == favourites[b] && mayPair(a, b)) {
        pair(a, b);
      }
    }
  }

  private boolean mayPair(int a, int b) {
    return owners[a] == owners[b] && graph.load(a) + graph.load(b) <= heaviest;
  }

  private void pair(int a, int b) {
    mates[a] = b;
    mates[b] = a;
  }
}
