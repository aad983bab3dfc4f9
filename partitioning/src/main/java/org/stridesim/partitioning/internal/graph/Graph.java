package org.stridesim.partitioning.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An undirected graph in compressed rows. A vertex has a load, and an edge a positive weight. Each
 * edge is stored as two arcs, one at either end. All edges together weigh at most {@link
 * #MAX_WEIGHT}, so that no sum of weights overflows an {@code int}.
 */
public final class Graph {
  /** The most that all edges may weigh together. */
  public static final long MAX_WEIGHT = Integer.MAX_VALUE;

  private final long[] loads;
  private final int[] offsets;
  private final int[] neighbours;
  private final int[] weights;
  private final long totalLoad;

  Graph(long[] loads, int[] offsets, int[] neighbours, int[] weights) {
    this.loads = loads;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.weights = weights;
    this.totalLoad = Arrays.stream(loads).sum();
  }

  /**
   * The graph whose edges weigh the messages in both directions. Rows are sorted, so it is the same
   * however the flows are ordered and shared out. No flow may join a vertex to itself.
   */
  public static Graph of(long[] loads, List<Flows> shares) {
    int size = loads.length;
    int[] starts = new int[size + 1];
    long[] lower = byHigherEnd(shares, starts);
    int[] offsets = new int[size + 1];
    for (int high = 0; high < size; high++) {
      Arrays.sort(lower, starts[high], starts[high + 1]);
      for (int i = starts[high]; i < starts[high + 1]; i++) {
        if (i == starts[high] || lowEnd(lower[i]) != lowEnd(lower[i - 1])) {
          offsets[high + 1]++;
          offsets[lowEnd(lower[i]) + 1]++;
        }
      }
    }
    accumulate(offsets);
    int[] next = offsets.clone();
    int[] neighbours = new int[offsets[size]];
    int[] weights = new int[offsets[size]];
    for (int high = 0; high < size; high++) {
      for (int i = starts[high]; i < starts[high + 1]; i++) {
        int low = lowEnd(lower[i]);
        if (i == starts[high] || low != lowEnd(lower[i - 1])) {
          neighbours[next[high]++] = low;
          neighbours[next[low]++] = high;
        }
        weights[next[high] - 1] += (int) lower[i];
        weights[next[low] - 1] += (int) lower[i];
      }
    }
    return new Graph(loads, offsets, neighbours, weights);
  }

  /**
   * Each flow as its lower end above its count, in rows by higher end, whose starts it fills in.
   */
  private static long[] byHigherEnd(List<Flows> shares, int[] starts) {
    for (Flows flows : shares) {
      for (int i = 0; i < flows.size(); i++) {
        starts[Math.max(flows.source(i), flows.target(i)) + 1]++;
      }
    }
    accumulate(starts);
    int[] next = starts.clone();
    long[] lower = new long[starts[starts.length - 1]];
    for (Flows flows : shares) {
      for (int i = 0; i < flows.size(); i++) {
        int low = Math.min(flows.source(i), flows.target(i));
        int high = Math.max(flows.source(i), flows.target(i));
        lower[next[high]++] = (long) low << Integer.SIZE | flows.messages(i);
      }
    }
    return lower;
  }

  private static int lowEnd(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /**
   * The graph of groups of vertices, with loads and weights added up.
   *
   * @param groupOf each vertex's group, from 0; a negative one leaves the vertex out
   */
  public Graph contract(int[] groupOf, int groups) {
    int[] firstMember = new int[groups];
    int[] nextMember = new int[size()];
    Arrays.fill(firstMember, -1);
    for (int vertex = size() - 1; vertex >= 0; vertex--) {
      if (groupOf[vertex] >= 0) {
        nextMember[vertex] = firstMember[groupOf[vertex]];
        firstMember[groupOf[vertex]] = vertex;
      }
    }
    long[] sums = new long[groups];
    int[] rows = new int[groups + 1];
    IntArrayList ends = new IntArrayList(neighbours.length / 2);
    IntArrayList joint = new IntArrayList(neighbours.length / 2);
    int[] latestArcTo = new int[groups];
    Arrays.fill(latestArcTo, -1);
    for (int group = 0; group < groups; group++) {
      for (int vertex = firstMember[group]; vertex >= 0; vertex = nextMember[vertex]) {
        sums[group] += loads[vertex];
        for (int arc = start(vertex); arc < end(vertex); arc++) {
          int other = groupOf[neighbours[arc]];
          if (other < 0 || other == group) {
            continue;
          }
          if (latestArcTo[other] >= rows[group]) {
            joint.elements()[latestArcTo[other]] += weights[arc];
          } else {
            latestArcTo[other] = ends.size();
            ends.add(other);
            joint.add(weights[arc]);
          }
        }
      }
      rows[group + 1] = ends.size();
    }
    ends.trim();
    joint.trim();
    return new Graph(sums, rows, ends.elements(), joint.elements());
  }

  /** The graph of some vertices, numbered in the order given. */
  public Graph subgraph(int[] vertices) {
    int[] numbers = new int[size()];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < vertices.length; i++) {
      numbers[vertices[i]] = i;
    }
    return contract(numbers, vertices.length);
  }

  /** The weight of the edges whose ends have different owners. */
  public long cut(int[] owners) {
    long twice = 0;
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int arc = start(vertex); arc < end(vertex); arc++) {
        twice += owners[vertex] != owners[neighbours[arc]] ? weights[arc] : 0;
      }
    }
    return twice / 2;
  }

  /** The number of vertices. */
  public int size() {
    return loads.length;
  }

  /** The number of edges. */
  public int edges() {
    return neighbours.length / 2;
  }

  /** A vertex's load. */
  public long load(int vertex) {
    return loads[vertex];
  }

  /** The load of all vertices. */
  public long totalLoad() {
    return totalLoad;
  }

  /** The weight of all edges. */
  public long totalWeight() {
    return Arrays.stream(weights).asLongStream().sum() / 2;
  }

  /** A vertex's first arc. */
  public int start(int vertex) {
    return offsets[vertex];
  }

  /** The arc after a vertex's last. */
  public int end(int vertex) {
    return offsets[vertex + 1];
  }

  /** How many neighbours a vertex has. */
  public int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  /** The vertex that an arc leads to. */
  public int neighbour(int arc) {
    return neighbours[arc];
  }

  /** The weight of an arc's edge. */
  public int weight(int arc) {
    return weights[arc];
  }
}
