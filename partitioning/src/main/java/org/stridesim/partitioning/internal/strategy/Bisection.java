package org.stridesim.partitioning.internal.strategy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Multilevel recursive bisection, after Karypis and Kumar: coarsen the graph, halve the coarsest,
 * refine on the way back, and do the same to each half.
 */
final class Bisection {
  private static final int COARSEST = 100;
  private static final int SEEDS = 4;
  private static final int MOST_ATTEMPTS = 4;

  private final Random random;
  private final int attempts;

  /** The overload that each halving may add, so that all together stay within the bound. */
  private final double overload;

  private Bisection(Graph graph, int parts, Random random) {
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
    this.random = random;
    this.attempts = Hierarchy.attempts(graph, MOST_ATTEMPTS);
    this.overload = Bounds.OVERLOAD / depth;
  }

  /** Each vertex's part, of two or more. */
  static int[] owners(Graph graph, int parts, Random random) {
    int[] owners = new Bisection(graph, parts, random).divide(graph, parts);
    return Hierarchy.polish(graph, Bounds.even(graph, parts), owners, random).owners;
  }

  private int[] divide(Graph graph, int parts) {
    int[] owners = new int[graph.size()];
    if (parts == 1 || graph.size() < 2) {
      return owners;
    }
    int first = parts / 2;
    Bounds halves = Bounds.halves(graph, (double) first / parts, overload);
    int[] sides =
        Stream.generate(() -> halve(graph, halves, random))
            .limit(attempts)
            .reduce(Split::orBetter)
            .orElseThrow()
            .owners;
    for (int side : new int[] {0, 1}) {
      int[] members = IntStream.range(0, sides.length).filter(v -> sides[v] == side).toArray();
      int[] inner = divide(graph.subgraph(members), side == 0 ? first : parts - first);
      for (int i = 0; i < members.length; i++) {
        owners[members[i]] = side * first + inner[i];
      }
    }
    return owners;
  }

  /** One attempt to split a graph in two. */
  static Split halve(Graph graph, Bounds halves, Random random) {
    // A coarse level cannot be balanced more finely than its vertices are large.
    Function<Graph, Bounds> bounds =
        level -> level == graph ? halves : halves.widened(graph.totalLoad() / level.size());
    Hierarchy hierarchy = new Hierarchy(graph, COARSEST, random);
    Graph coarsest = hierarchy.coarsest();
    Split start =
        Stream.generate(() -> grow(coarsest, bounds.apply(coarsest), random))
            .limit(SEEDS)
            .reduce(Split::orBetter)
            .orElseThrow();
    return hierarchy.refine(start.owners, bounds);
  }

  /** Starts the first half from one vertex. Balancing then adds those that cost least. */
  private static Split grow(Graph graph, Bounds bounds, Random random) {
    int[] sides = new int[graph.size()];
    Arrays.fill(sides, 1);
    sides[random.nextInt(sides.length)] = 0;
    return Refinement.of(graph, bounds, sides, random);
  }
}
