package org.stridesim.partitioning.internal.strategy;

import java.util.Arrays;
import org.stridesim.partitioning.internal.graph.Graph;

/** The least and the most load that each part should have. */
final class Bounds {
  /** How far above the mean a part's load may be; METIS allows the same. */
  static final double OVERLOAD = 0.03;

  private static final double UNDERLOAD = 0.05;

  private final long[] floors;
  private final long[] ceilings;

  private Bounds(long[] floors, long[] ceilings) {
    this.floors = floors;
    this.ceilings = ceilings;
  }

  /** Equal parts. */
  static Bounds even(Graph graph, int parts) {
    double mean = (double) graph.totalLoad() / parts;
    long[] floors = new long[parts];
    long[] ceilings = new long[parts];
    Arrays.fill(floors, (long) Math.min(mean, Math.ceil(mean * (1 - UNDERLOAD))));
    Arrays.fill(ceilings, ceiling(mean, OVERLOAD));
    return new Bounds(floors, ceilings);
  }

  /** Two parts, of which the first should have the given share of the load. */
  static Bounds halves(Graph graph, double share, double overload) {
    double first = graph.totalLoad() * share;
    return new Bounds(
        new long[2],
        new long[] {ceiling(first, overload), ceiling(graph.totalLoad() - first, overload)});
  }

  private static long ceiling(double target, double overload) {
    return (long) Math.max(Math.ceil(target), target * (1 + overload));
  }

  /** The bounds of two of the parts. */
  Bounds pair(int one, int other) {
    return new Bounds(
        new long[] {floors[one], floors[other]}, new long[] {ceilings[one], ceilings[other]});
  }

  /** The same, wider by a load on either side. */
  Bounds widened(long margin) {
    return new Bounds(
        Arrays.stream(floors).map(floor -> floor - margin).toArray(),
        Arrays.stream(ceilings).map(ceiling -> ceiling + margin).toArray());
  }

  int parts() {
    return ceilings.length;
  }

  long floor(int part) {
    return floors[part];
  }

  long ceiling(int part) {
    return ceilings[part];
  }

  /** How far a load is outside a part's bounds. Too much counts double: all others wait for it. */
  long excess(int part, long load) {
    return Math.max(0, Math.max(2 * (load - ceilings[part]), floors[part] - load));
  }
}
