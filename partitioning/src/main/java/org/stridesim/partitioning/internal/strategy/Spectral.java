package org.stridesim.partitioning.internal.strategy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Spectral clustering: the Laplacian's first eigenvectors give each vertex a point, close to those
 * that it talks to most, and a list of clusters groups the points. A large graph is coarsened
 * first, which those smooth vectors hardly notice. The clusters' borders are then refined.
 */
final class Spectral {
  private static final int COARSEST = 2000;
  private static final int VERTICES_PER_PART = 16;

  /** More coordinates than this cost time and separate clusters no better. */
  private static final int MOST_DIMENSIONS = 32;

  private static final int MOST_ATTEMPTS = 8;

  private Spectral() {}

  /** Each vertex's part, of two or more. */
  static int[] owners(Graph graph, int parts, Random random) {
    Hierarchy hierarchy =
        new Hierarchy(graph, Math.max(COARSEST, VERTICES_PER_PART * parts), random);
    Graph coarse = hierarchy.coarsest();
    double[][] points =
        embed(coarse, Math.min(coarse.size(), Math.min(parts, MOST_DIMENSIONS)), random);
    Bounds bounds = Bounds.even(graph, parts);
    Split best =
        Stream.generate(
                () -> ListOfClusters.of(coarse, points, parts, random.nextInt(points.length)))
            .limit(Hierarchy.attempts(coarse, MOST_ATTEMPTS))
            .map(clusters -> Hierarchy.polish(coarse, bounds, clusters, random))
            .reduce(Split::orBetter)
            .orElseThrow();
    int[] owners = hierarchy.refine(Redrawing.of(best, random).owners, level -> bounds).owners;
    return Hierarchy.polish(graph, bounds, owners, random).owners;
  }

  /** The rows of the eigenvectors, scaled to unit length as Ng, Jordan and Weiss do. */
  static double[][] embed(Graph graph, int dimensions, Random random) {
    Eigenvectors eigenvectors = new Eigenvectors(graph, dimensions, random);
    double[][] points = new double[graph.size()][dimensions];
    for (int vertex = 0; vertex < points.length; vertex++) {
      int row = vertex;
      Arrays.setAll(points[row], rank -> eigenvectors.entry(rank, row));
      double length = MathArrays.safeNorm(points[row]);
      MathArrays.scaleInPlace(length > 0 ? 1 / length : 0, points[row]);
    }
    return points;
  }
}
