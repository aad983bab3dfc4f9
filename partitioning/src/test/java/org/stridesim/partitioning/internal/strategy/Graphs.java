package org.stridesim.partitioning.internal.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stridesim.partitioning.internal.graph.Flows;
import org.stridesim.partitioning.internal.graph.Graph;

/** Graphs whose best splits or spectra are known. */
final class Graphs {
  private Graphs() {}

  static Graph grid(int width, int height) {
    Flows flows = new Flows();
    for (int vertex = 0; vertex < width * height; vertex++) {
      if (vertex % width > 0) {
        flows.add(Flows.pair(vertex, vertex - 1), 1);
      }
      if (vertex >= width) {
        flows.add(Flows.pair(vertex, vertex - width), 1);
      }
    }
    return evenlyLoaded(width * height, flows);
  }

  static Graph ring(int size) {
    Flows flows = new Flows();
    IntStream.range(0, size).forEach(v -> flows.add(Flows.pair(v, (v + 1) % size), 1));
    return evenlyLoaded(size, flows);
  }

  /** Each vertex sends to ten others of its own cluster, and to two of any. */
  static Graph planted(int[] clusters, Random random) {
    Flows flows = new Flows();
    for (int vertex = 0; vertex < clusters.length; vertex++) {
      for (int sent = 0; sent < 12; ) {
        int other = random.nextInt(clusters.length);
        if (other != vertex && (sent < 2 || clusters[other] == clusters[vertex])) {
          flows.add(Flows.pair(vertex, other), 1);
          sent++;
        }
      }
    }
    return evenlyLoaded(clusters.length, flows);
  }

  /** Loads from 0 to 9, and edges between any vertices. */
  static Graph random(int size, int edges, Random random) {
    Flows flows = new Flows();
    for (int edge = 0; size > 1 && edge < edges; edge++) {
      int from = random.nextInt(size);
      flows.add(
          Flows.pair(from, (from + 1 + random.nextInt(size - 1)) % size), 1 + random.nextInt(5));
    }
    return Graph.of(random.longs(size, 0, 10).toArray(), List.of(flows));
  }

  static Graph evenlyLoaded(int size, Flows flows) {
    long[] loads = new long[size];
    Arrays.fill(loads, 1);
    return Graph.of(loads, List.of(flows));
  }
}
