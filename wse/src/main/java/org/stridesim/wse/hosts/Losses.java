package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses the hosts whose loss hurts most, by the search work that it leaves to the others. */
final class Losses {
  /** One shard's hosts, and the work that they share. */
  private record Shard(IntArrayList hosts, double work) {}

  private final List<List<Shard>> onHost = new ArrayList<>();
  private final double[] loads;

  private Losses(List<Corpus> collections, int hosts) {
    loads = new double[hosts];
    IntStream.range(0, hosts).forEach(host -> onHost.add(new ArrayList<>()));
    for (Corpus corpus : collections) {
      Layout layout = corpus.layout();
      for (int number = 0; number < layout.shards(); number++) {
        double work =
            corpus.traffic() * (corpus.request() + layout.share(number) * corpus.search().mean());
        Shard shard = new Shard(new IntArrayList(layout.hostsOf(number)), work);
        for (int host : layout.hostsOf(number)) {
          onHost.get(host).add(shard);
          loads[host] += work / shard.hosts.size();
        }
      }
    }
  }

  /** So many hosts, each the worst after those before it. */
  static IntStream worst(List<Corpus> collections, int hosts, int count) {
    BitSet lost = new BitSet();
    if (count > 0) {
      Losses losses = new Losses(collections, hosts);
      // Among very many, trying each for every loss would take too long.
      long tries = Math.max(1, Math.min(hosts, 1_000_000 / count));
      for (int i = 0; i < count; i++) {
        int host =
            IntStream.iterate(
                    lost.nextClearBit(0), next -> next < hosts, next -> lost.nextClearBit(next + 1))
                .limit(tries)
                .boxed()
                .max(Comparator.comparingDouble(losses::peakWithout))
                .orElseThrow();
        losses.lose(host);
        lost.set(host);
      }
    }
    return lost.stream();
  }

  /** The most work that a host which takes over would have; infinite if a shard would be lost. */
  private double peakWithout(int lost) {
    Map<Integer, Double> raised = new HashMap<>();
    for (Shard shard : onHost.get(lost)) {
      if (shard.hosts.size() == 1) {
        return Double.POSITIVE_INFINITY;
      }
      shard
          .hosts
          .intStream()
          .filter(host -> host != lost)
          .forEach(host -> raised.put(host, raised.getOrDefault(host, loads[host]) + extra(shard)));
    }
    return raised.values().stream().mapToDouble(load -> load).max().orElse(0);
  }

  private void lose(int lost) {
    for (Shard shard : onHost.get(lost)) {
      shard
          .hosts
          .intStream()
          .filter(host -> host != lost)
          .forEach(host -> loads[host] += extra(shard));
      shard.hosts.rem(lost);
    }
  }

  /** What each other replica takes on when one is lost. */
  private static double extra(Shard shard) {
    return shard.work / (shard.hosts.size() - 1) / shard.hosts.size();
  }
}
