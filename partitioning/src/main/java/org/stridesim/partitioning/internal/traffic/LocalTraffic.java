package org.stridesim.partitioning.internal.traffic;

import java.util.function.Function;
import org.stridesim.partitioning.internal.graph.Graph;

/** A traffic graph that the driver holds whole. It needs no Spark. */
public record LocalTraffic(Graph graph) implements Traffic {
  @Override
  public int size() {
    return graph.size();
  }

  @Override
  public long load(int address) {
    return graph.load(address);
  }

  @Override
  public long messages() {
    return graph.totalWeight();
  }

  @Override
  public long cut(int[] owners) {
    return graph.cut(owners);
  }

  @Override
  public int[] place(int partitions, Function<Graph, int[]> splitter) {
    return splitter.apply(graph);
  }
}
