package org.stridesim.partitioning.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Improves a split by moving single vertices, after Fiduccia and Mattheyses: a search makes the
 * best move that it can, even a bad one, and in the end goes back to the best split that it met.
 */
final class Refinement {
  private static final int MOST_ROUNDS = 8;

  /** A round that takes less than this share off the cut is the last. */
  private static final double WORTHWHILE = 0.001;

  // How many moves without a new best end a search of the whole border, and one from one vertex.
  private static final int PATIENCE = 100;
  private static final int LOCAL_PATIENCE = 25;

  /** How many arcs a round's local searches may visit in vain, one after another. */
  private static final int FRUITLESS_ARCS = 200_000;

  private final Split split;
  private final Graph graph;
  private final Random random;
  private final GainQueues queues;
  private final boolean[] moved;

  /** The current search's moves, each a vertex and the part that it left. */
  private final IntArrayList history = new IntArrayList();

  private long arcsVisited;

  private Refinement(Split split, Random random) {
    this.split = split;
    this.graph = split.graph;
    this.random = random;
    this.queues = new GainQueues(split.bounds.parts(), split.owners);
    this.moved = new boolean[graph.size()];
  }

  /** Brings loads within their bounds as far as it can, and then lessens the cut. */
  static Split of(Graph graph, Bounds bounds, int[] owners, Random random) {
    Split split = new Split(graph, bounds, owners);
    new Refinement(split, random).run();
    return split;
  }

  private void run() {
    balance();
    // A search may overfill a part by about two vertices, which lets full parts trade.
    long slack = 4 * (graph.totalLoad() / Math.max(1, graph.size()) + 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = split.cut();
      searchEverywhere(0);
      searchEverywhere(slack);
      searchLocally(slack);
      if (before - split.cut() <= WORTHWHILE * before) {
        break;
      }
    }
  }

  /** Makes the cheapest moves that lessen the excess, until there is none or no such move. */
  private void balance() {
    for (long before = Long.MAX_VALUE; split.excess() > 0 && split.excess() < before; ) {
      before = split.excess();
      Arrays.fill(moved, false);
      enqueue(shuffled(IntStream.range(0, graph.size())));
      int roomiest = roomiest();
      for (int vertex = queues.poll();
          vertex != GainQueues.NONE && split.excess() > 0;
          vertex = queues.poll()) {
        int to = split.bestTarget(vertex, split.excess() - 1);
        if (to == Split.NOWHERE
            && roomiest != split.owners[vertex]
            && split.excessAfter(vertex, roomiest) < split.excess()) {
          to = roomiest;
        }
        if (tryMove(vertex, to)) {
          roomiest = roomiest();
        }
      }
      queues.clear();
    }
  }

  private int roomiest() {
    int best = 0;
    for (int part = 1; part < split.bounds.parts(); part++) {
      best = split.room(part) > split.room(best) ? part : best;
    }
    return best;
  }

  private void searchEverywhere(long slack) {
    Arrays.fill(moved, false);
    enqueue(border());
    search(PATIENCE, slack);
  }

  /** Small searches climb out of hollows that one large search passes by. */
  private void searchLocally(long slack) {
    Arrays.fill(moved, false);
    arcsVisited = 0;
    for (int seed : border()) {
      if (!moved[seed] && arcsVisited < FRUITLESS_ARCS) {
        long before = split.cut();
        enqueue(seed);
        search(LOCAL_PATIENCE, slack);
        arcsVisited = split.cut() < before ? arcsVisited / 2 : arcsVisited;
      }
    }
  }

  private void search(int patience, long slack) {
    long bestExcess = split.excess();
    long bestCut = split.cut();
    int overfilled = Split.NOWHERE;
    history.clear();
    while (history.size() < 2 * patience) {
      int vertex = overfilled == Split.NOWHERE ? queues.poll() : queues.poll(overfilled);
      if (vertex == GainQueues.NONE) {
        break;
      }
      int to = split.isSpare(vertex) ? split.bestTarget(vertex, bestExcess + slack) : Split.NOWHERE;
      if (!tryMove(vertex, to)) {
        continue;
      }
      if (split.excess() <= bestExcess) {
        overfilled = Split.NOWHERE;
      } else if (split.room(to) < 0) {
        overfilled = to;
      }
      if (split.beats(bestExcess, bestCut)) {
        bestExcess = split.excess();
        bestCut = split.cut();
        history.clear();
      }
    }
    queues.clear();
    while (!history.isEmpty()) {
      int from = history.popInt();
      split.move(history.popInt(), from);
    }
  }

  /** Makes a move, unless it gains less than the queue was told; then the vertex queues again. */
  private boolean tryMove(int vertex, int to) {
    if (to == Split.NOWHERE) {
      return false;
    }
    int gain = split.gain(vertex, to);
    if (gain < queues.gainOf(vertex)) {
      queues.put(vertex, gain);
      return false;
    }
    history.add(vertex);
    history.add(split.owners[vertex]);
    split.move(vertex, to);
    moved[vertex] = true;
    arcsVisited += graph.degree(vertex);
    for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
      int neighbour = graph.neighbour(arc);
      if (!moved[neighbour]) {
        queues.put(neighbour, split.bestGain(neighbour));
      }
    }
    return true;
  }

  private void enqueue(int... vertices) {
    for (int vertex : vertices) {
      queues.put(vertex, split.bestGain(vertex));
    }
  }

  private int[] border() {
    return shuffled(IntStream.range(0, graph.size()).filter(split::isOnBorder));
  }

  private int[] shuffled(IntStream vertices) {
    return IntArrays.shuffle(vertices.toArray(), random);
  }
}
