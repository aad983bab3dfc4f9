package org.stridesim.partitioning.internal.traffic;

import java.util.Arrays;
import java.util.function.Function;
import org.stridesim.partitioning.internal.graph.Graph;

/** The traffic graph: LPs weighted by the events that they ran, joined by their messages. */
public sealed interface Traffic permits LocalTraffic, TrafficFrame {
  /** The number of LPs. */
  int size();

  /** The events that the LP at an address ran. */
  long load(int address);

  /** The messages between all LPs. */
  long messages();

  /** The messages between LPs with different owners. */
  long cut(int[] owners);

  /** Each LP's owner, given a way to split a graph that fits the driver into so many parts. */
  int[] place(int partitions, Function<Graph, int[]> splitter);

  /** The load of the busiest partition over the mean load; 1 is perfect. */
  default double balance(int[] owners, int partitions) {
    long[] loads = new long[partitions];
    for (int address = 0; address < owners.length; address++) {
      loads[owners[address]] += load(address);
    }
    double mean = Arrays.stream(loads).average().orElseThrow();
    return mean == 0 ? 1 : Arrays.stream(loads).max().orElseThrow() / mean;
  }
}
