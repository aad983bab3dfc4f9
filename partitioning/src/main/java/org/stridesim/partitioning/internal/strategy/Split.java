package org.stridesim.partitioning.internal.strategy;

import org.stridesim.partitioning.internal.graph.Graph;

/**
 * A graph's vertices in parts, as they are moved about. Each vertex keeps its ties: the weight of
 * its edges into each part that it touches. So a move is priced without a walk over the edges,
 * which matters for a hub with 50,000 neighbours.
 */
final class Split {
  static final int NOWHERE = -1;

  final Graph graph;
  final Bounds bounds;
  final int[] owners;

  private final long[] loads;
  private final int[] firstTie;
  private final int[] endTie;
  private final int[] tieParts;
  private final int[] tieWeights;
  private long cut;
  private long excess;

  /** Starts from the given owners, and changes them in place. */
  Split(Graph graph, Bounds bounds, int[] owners) {
    this.graph = graph;
    this.bounds = bounds;
    this.owners = owners;
    loads = new long[bounds.parts()];
    firstTie = new int[graph.size() + 1];
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      firstTie[vertex + 1] = firstTie[vertex] + Math.min(graph.degree(vertex), loads.length);
    }
    endTie = firstTie.clone();
    tieParts = new int[firstTie[graph.size()]];
    tieWeights = new int[tieParts.length];
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      loads[owners[vertex]] += graph.load(vertex);
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        int part = owners[graph.neighbour(arc)];
        addTie(vertex, part, graph.weight(arc));
        cut += part > owners[vertex] ? graph.weight(arc) : 0;
      }
    }
    for (int part = 0; part < loads.length; part++) {
      excess += bounds.excess(part, loads[part]);
    }
  }

  /** The weight of the edges between parts. */
  long cut() {
    return cut;
  }

  /** How far the parts' loads are outside their bounds, in all. */
  long excess() {
    return excess;
  }

  /** Whether this is better balanced than a split with these figures, or as well and cuts less. */
  boolean beats(long otherExcess, long otherCut) {
    return excess < otherExcess || (excess == otherExcess && cut < otherCut);
  }

  /** The better of two splits; this one if they are as good. */
  Split orBetter(Split other) {
    return other.beats(excess, cut) ? other : this;
  }

  /** How much more load a part can take; negative if it has too much. */
  long room(int part) {
    return bounds.ceiling(part) - loads[part];
  }

  /** Whether a vertex can leave without taking its part below the floor. */
  boolean isSpare(int vertex) {
    return loads[owners[vertex]] - graph.load(vertex) >= bounds.floor(owners[vertex]);
  }

  /** Whether a vertex has a neighbour in another part. */
  boolean isOnBorder(int vertex) {
    int ties = endTie[vertex] - firstTie[vertex];
    return ties > 1 || (ties == 1 && tieParts[firstTie[vertex]] != owners[vertex]);
  }

  /** By how much a move would lessen the cut. */
  int gain(int vertex, int to) {
    return tie(vertex, to) - tie(vertex, owners[vertex]);
  }

  /** The greatest gain of any move of a vertex, whatever it would do to the balance. */
  int bestGain(int vertex) {
    int own = 0;
    int strongest = 0;
    for (int tie = firstTie[vertex]; tie < endTie[vertex]; tie++) {
      if (tieParts[tie] == owners[vertex]) {
        own = tieWeights[tie];
      } else {
        strongest = Math.max(strongest, tieWeights[tie]);
      }
    }
    return strongest - own;
  }

  /** The neighbouring part with the greatest gain that leaves at most the given excess, if any. */
  int bestTarget(int vertex, long allowedExcess) {
    int best = NOWHERE;
    int strongest = 0;
    for (int tie = firstTie[vertex]; tie < endTie[vertex]; tie++) {
      int part = tieParts[tie];
      int weight = tieWeights[tie];
      if (part != owners[vertex]
          && (weight > strongest || (weight == strongest && room(part) > room(best)))
          && excessAfter(vertex, part) <= allowedExcess) {
        best = part;
        strongest = weight;
      }
    }
    return best;
  }

  /** The excess that a move to another part would leave. */
  long excessAfter(int vertex, int to) {
    int from = owners[vertex];
    long load = graph.load(vertex);
    return excess
        + (bounds.excess(from, loads[from] - load) - bounds.excess(from, loads[from]))
        + (bounds.excess(to, loads[to] + load) - bounds.excess(to, loads[to]));
  }

  /** Moves a vertex to another part. */
  void move(int vertex, int to) {
    int from = owners[vertex];
    cut -= gain(vertex, to);
    excess = excessAfter(vertex, to);
    loads[from] -= graph.load(vertex);
    loads[to] += graph.load(vertex);
    owners[vertex] = to;
    for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
      addTie(graph.neighbour(arc), from, -graph.weight(arc));
      addTie(graph.neighbour(arc), to, graph.weight(arc));
    }
  }

  private int tie(int vertex, int part) {
    int tie = find(vertex, part);
    return tie < endTie[vertex] ? tieWeights[tie] : 0;
  }

  private void addTie(int vertex, int part, int weight) {
    int tie = find(vertex, part);
    if (tie == endTie[vertex]) {
      endTie[vertex]++;
      tieParts[tie] = part;
      tieWeights[tie] = weight;
    } else if ((tieWeights[tie] += weight) == 0) {
      int last = --endTie[vertex];
      tieParts[tie] = tieParts[last];
      tieWeights[tie] = tieWeights[last];
    }
  }

  private int find(int vertex, int part) {
    int tie = firstTie[vertex];
    while (tie < endTie[vertex] && tieParts[tie] != part) {
      tie++;
    }
    return tie;
  }
}
