package org.stridesim.partitioning.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.stridesim.partitioning.internal.graph.Graph;

/**
 * Chávez and Navarro's list of clusters: a centre takes the nearest free points until it has its
 * share of the load, and the next centre is the free point farthest in sum from those before.
 */
final class ListOfClusters {
  private ListOfClusters() {}

  /** The cluster of each of a graph's vertices, which lie at the given points. */
  static int[] of(Graph graph, double[][] points, int clusters, int firstCentre) {
    int[] owners = new int[points.length];
    Arrays.fill(owners, clusters - 1);
    int[] free = IntStream.range(0, points.length).toArray();
    double[] distances = new double[points.length];
    double[] remoteness = new double[points.length];
    long left = graph.totalLoad();
    int centre = firstCentre;
    for (int cluster = 0; cluster < clusters - 1 && free.length > 0; cluster++) {
      for (int vertex : free) {
        distances[vertex] = MathArrays.distance(points[vertex], points[centre]);
        remoteness[vertex] += distances[vertex];
      }
      IntArrays.mergeSort(free, (a, b) -> Double.compare(distances[a], distances[b]));
      double wanted = (double) left / (clusters - cluster);
      int taken = 0;
      while (taken < free.length && (taken == 0 || graph.load(free[taken]) < 2 * wanted)) {
        int vertex = free[taken++];
        owners[vertex] = cluster;
        wanted -= graph.load(vertex);
        left -= graph.load(vertex);
      }
      free = Arrays.copyOfRange(free, taken, free.length);
      centre =
          Arrays.stream(free).reduce((a, b) -> remoteness[b] > remoteness[a] ? b : a).orElse(0);
    }
    return owners;
  }
}
