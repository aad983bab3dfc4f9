package org.stridesim.partitioning.internal.strategy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import java.util.function.Function;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Ever coarser copies of a graph. A split of the coarsest is carried back level by level and
 * refined on each, so that moving one vertex first moves a whole region, and at last one LP.
 */
final class Hierarchy {
  /** Coarsening ends when a step keeps more than this share of the vertices. */
  private static final double STALLED = 0.95;

  // A large level is kept only if it is well below the one before, which bounds their memory.
  private static final int MANY_EDGES = 1 << 19;
  private static final double WELL_BELOW = 0.6;

  private static final int VERTICES_PER_PART = 16;
  private static final int MOST_CYCLES = 6;

  /** About how many edges one search may handle over all its attempts. */
  private static final int EFFORT = 1_000_000;

  /** A graph, and the vertex of the next coarser one that each of its own went into. */
  private static final class Level {
    final Graph graph;
    final int[] groups;

    Level(Graph graph, int[] groups) {
      this.graph = graph;
      this.groups = groups;
    }
  }

  private final Deque<Level> levels = new ArrayDeque<>();
  private final Random random;
  private Graph coarsest;
  private int[] coarsestOwners;

  /** Coarsens a graph to about the given number of vertices. */
  Hierarchy(Graph graph, int size, Random random) {
    this(graph, new int[graph.size()], size, random);
  }

  private Hierarchy(Graph graph, int[] owners, int size, Random random) {
    this.random = random;
    coarsest = graph;
    coarsestOwners = owners;
    long heaviest = 2 * graph.totalLoad() / size + 1;
    while (coarsest.size() > size) {
      int[] groups = Matching.groups(coarsest, coarsestOwners, heaviest, random);
      int count = Arrays.stream(groups).max().orElseThrow() + 1;
      if (count > STALLED * coarsest.size()) {
        break;
      }
      descend(groups, count);
    }
  }

  private void descend(int[] groups, int count) {
    Level above = levels.peek();
    if (above != null
        && coarsest.edges() > Math.max(MANY_EDGES, WELL_BELOW * above.graph.edges())) {
      Arrays.setAll(above.groups, vertex -> groups[above.groups[vertex]]);
    } else {
      levels.push(new Level(coarsest, groups));
    }
    int[] owners = new int[count];
    for (int vertex = 0; vertex < groups.length; vertex++) {
      owners[groups[vertex]] = coarsestOwners[vertex];
    }
    coarsestOwners = owners;
    coarsest = coarsest.contract(groups, count);
  }

  /** How often, up to a limit, work on a graph of this size can be repeated in a second or so. */
  static int attempts(Graph graph, int limit) {
    return Math.max(1, Math.min(limit, EFFORT / (graph.edges() + graph.size() + 1)));
  }

  /** Refines a split at every scale, with coarse vertices that never straddle two parts. */
  static Split polish(Graph graph, Bounds bounds, int[] owners, Random random) {
    Split split = Refinement.of(graph, bounds, owners, random);
    for (int cycle = attempts(graph, MOST_CYCLES); cycle > 0; cycle--) {
      Hierarchy hierarchy =
          new Hierarchy(graph, split.owners, VERTICES_PER_PART * bounds.parts(), random);
      split = hierarchy.refine(hierarchy.coarsestOwners, level -> bounds);
    }
    return split;
  }

  Graph coarsest() {
    return coarsest;
  }

  /** Carries owners of the coarsest graph's vertices to the finest, within each level's bounds. */
  Split refine(int[] owners, Function<Graph, Bounds> bounds) {
    Split split = Refinement.of(coarsest, bounds.apply(coarsest), owners, random);
    for (Level level : levels) {
      int[] coarse = split.owners;
      int[] fine = Arrays.stream(level.groups).map(group -> coarse[group]).toArray();
      split = Refinement.of(level.graph, bounds.apply(level.graph), fine, random);
    }
    return split;
  }
}
