package org.stridesim.partitioning.internal.strategy;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.partitioning.internal.graph.Graph;
import org.stridesim.partitioning.internal.traffic.Traffic;

/** The placements that a user can ask for by name. */
public enum Strategy {
  ROUND_ROBIN,
  RANDOM,
  HASH,
  BISECTION,
  SPECTRAL;

  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** Models' purposes are not negative, and LPs' own lie just below 0. */
  private static final long PURPOSE = Long.MIN_VALUE;

  /**
   * The partition of each of {@code size} LPs.
   *
   * @param names the name of the LP at an address
   * @param traffic called only by the strategies that go by traffic
   */
  public int[] owners(
      int size, IntFunction<String> names, Supplier<Traffic> traffic, int partitions, long seed) {
    IntStream addresses = IntStream.range(0, size);
    RandomStream random = new RandomStream(seed);
    return switch (this) {
      case ROUND_ROBIN -> addresses.map(address -> address % partitions).toArray();
      case RANDOM ->
          addresses.map(address -> random.select(PURPOSE, address).below(partitions)).toArray();
      case HASH ->
          addresses
              .map(address -> (int) Long.remainderUnsigned(fnv(names.apply(address)), partitions))
              .toArray();
      case BISECTION, SPECTRAL ->
          traffic.get().place(partitions, graph -> split(graph, partitions, seed));
    };
  }

  /** LPs that did nothing while traffic was measured may wake later, so they are dealt in turn. */
  private int[] split(Graph graph, int parts, long seed) {
    int[] owners = new int[graph.size()];
    for (int vertex = 0, turn = 0; vertex < owners.length; vertex++) {
      owners[vertex] = isIdle(graph, vertex) ? turn++ % parts : 0;
    }
    int[] active = IntStream.range(0, graph.size()).filter(v -> !isIdle(graph, v)).toArray();
    if (parts == 1 || active.length == 0) {
      return owners;
    }
    Graph busy = active.length == graph.size() ? graph : graph.subgraph(active);
    // The algorithm of this generator is fixed by its specification, so placements never change.
    Random random = new Random(seed);
    int[] found =
        this == SPECTRAL
            ? Spectral.owners(busy, parts, random)
            : Bisection.owners(busy, parts, random);
    for (int i = 0; i < active.length; i++) {
      owners[active[i]] = found[i];
    }
    return owners;
  }

  private static boolean isIdle(Graph graph, int vertex) {
    return graph.load(vertex) == 0 && graph.degree(vertex) == 0;
  }

  /** The 64-bit FNV-1a hash of a text in UTF-8. */
  static long fnv(String text) {
    long hash = FNV_OFFSET;
    for (byte octet : text.getBytes(StandardCharsets.UTF_8)) {
      hash = (hash ^ Byte.toUnsignedLong(octet)) * FNV_PRIME;
    }
    return hash;
  }

  /** As users spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
