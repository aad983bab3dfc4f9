package org.stridesim.partitioning.internal.strategy;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * The eigenvectors of a graph's normalised Laplacian, L = I − D^(−1/2) A D^(−1/2), with the least
 * eigenvalues. Subspace iteration with a Chebyshev filter needs only products with the sparse
 * matrix, and unlike Lanczos it finds the repeated eigenvalues that equal clusters have.
 */
final class Eigenvectors {
  /** No eigenvalue of L is larger. */
  private static final double TOP = 2;

  /** Vectors beyond those wanted, which widen the gap that convergence depends on. */
  private static final int SPARE = 4;

  private static final int DEGREE = 10;
  private static final int MOST_ITERATIONS = 20;
  private static final double TOLERANCE = 1e-4;

  /** The least eigenvalue that a filter may damp from; keeps its growth from swamping rounding. */
  private static final double HIGHEST_CUTOFF = 1;

  private final Graph graph;
  private final double[] scales;
  private double[][] vectors;
  private double[] values;

  /** Finds at least {@code count} of them, which must not be more than the graph has vertices. */
  Eigenvectors(Graph graph, int count, Random random) {
    this.graph = graph;
    scales = new double[graph.size()];
    for (int vertex = 0; vertex < scales.length; vertex++) {
      double degree = 0;
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        degree += graph.weight(arc);
      }
      scales[vertex] = degree > 0 ? 1 / Math.sqrt(degree) : 0;
    }
    vectors = new double[Math.min(graph.size(), count + SPARE)][];
    values = new double[vectors.length];
    Arrays.setAll(vectors, i -> random.doubles(graph.size(), -1, 1).toArray());
    double residual = project(count);
    for (int i = 0; i < MOST_ITERATIONS && residual > TOLERANCE; i++) {
      double cutoff = Math.min(HIGHEST_CUTOFF, values[values.length - 1]);
      Arrays.parallelSetAll(vectors, j -> filter(vectors[j], cutoff));
      residual = project(count);
    }
  }

  /** The eigenvalue of this rank, from the least. */
  double value(int rank) {
    return values[rank];
  }

  /** One vertex's entry in the eigenvector of this rank. */
  double entry(int rank, int vertex) {
    return vectors[rank][vertex];
  }

  /** Applies the polynomial of L that is within ±1 above the cutoff and grows fastest below it. */
  private double[] filter(double[] vector, double cutoff) {
    double centre = (TOP + cutoff) / 2;
    double radius = (TOP - cutoff) / 2;
    double[] previous = new double[vector.length];
    double[] current = vector;
    for (int degree = 1; degree <= DEGREE; degree++) {
      double[] next = laplacianTimes(current);
      double factor = (degree == 1 ? 1 : 2) / radius;
      for (int i = 0; i < next.length; i++) {
        next[i] = factor * (next[i] - centre * current[i]) - previous[i];
      }
      previous = current;
      current = next;
    }
    return current;
  }

  private double[] laplacianTimes(double[] vector) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, vertex -> scales[vertex] * vector[vertex]);
    double[] product = new double[vector.length];
    for (int vertex = 0; vertex < product.length; vertex++) {
      double sum = 0;
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        sum += graph.weight(arc) * scaled[graph.neighbour(arc)];
      }
      product[vertex] = vector[vertex] - scales[vertex] * sum;
    }
    return product;
  }

  /** The Rayleigh–Ritz step. Returns the largest residual among the vectors that are wanted. */
  private double project(int count) {
    orthonormalise();
    int size = vectors.length;
    double[][] small = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] image = laplacianTimes(vectors[i]);
      for (int j = 0; j <= i; j++) {
        small[i][j] = (i == j ? TOP + 1 : 0) - dot(image, vectors[j]);
        small[j][i] = small[i][j];
      }
    }
    // Shifted so, the matrix is positive definite: its singular vectors are its eigenvectors, in
    // the order wanted. Commons Math's symmetric solver can fail on repeated eigenvalues.
    SingularValueDecomposition ritz =
        new SingularValueDecomposition(new Array2DRowRealMatrix(small, false));
    double[][] rotated = new double[size][graph.size()];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        addScaled(rotated[i], ritz.getU().getEntry(j, i), vectors[j]);
      }
    }
    vectors = rotated;
    values = Arrays.stream(ritz.getSingularValues()).map(value -> TOP + 1 - value).toArray();
    double worst = 0;
    for (int i = 0; i < count; i++) {
      double[] residual = laplacianTimes(vectors[i]);
      addScaled(residual, -values[i], vectors[i]);
      worst = Math.max(worst, Math.sqrt(dot(residual, residual)));
    }
    return worst;
  }

  /** Gram–Schmidt, twice over, since the filter leaves the vectors nearly parallel. */
  private void orthonormalise() {
    for (int i = 0; i < vectors.length; i++) {
      double[] vector = vectors[i];
      for (int j = 0; j < 2 * i; j++) {
        addScaled(vector, -dot(vector, vectors[j % i]), vectors[j % i]);
      }
      double length = Math.sqrt(dot(vector, vector));
      Arrays.setAll(vector, k -> length > 0 ? vector[k] / length : 0);
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void addScaled(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
