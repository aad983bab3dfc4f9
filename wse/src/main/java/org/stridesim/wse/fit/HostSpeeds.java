package org.stridesim.wse.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/**
 * Finds hosts that are slower or faster than the rest, from shards that have replicas on several.
 */
final class HostSpeeds {
  /** Caches and chance part equal hosts by less than this factor. */
  private static final double DISTINCT = 1.3;

  private static final int FEWEST = 200;
  private static final int ROUNDS = 200;

  private HostSpeeds() {}

  /** Scales their demands to those of a usual host, and returns by how much each was slower. */
  static Map<Integer, Double> level(List<Trip> trips, Machines machines) {
    Map<List<String>, Map<Integer, DoubleSummaryStatistics>> shards = new LinkedHashMap<>();
    for (Trip trip : trips) {
      for (Request part : trip.parts(TimedLine.Kind.SEARCH)) {
        shards
            .computeIfAbsent(List.of(trip.collection(), part.shard()), unseen -> new TreeMap<>())
            .computeIfAbsent(machines.hostOf(part), unseen -> new DoubleSummaryStatistics())
            .accept(Math.sqrt(Math.max(1e-3, part.work)));
      }
    }
    shards.values().forEach(hosts -> hosts.values().removeIf(seen -> seen.getCount() < FEWEST));
    double[] logs =
        logFactors(
            shards.values().stream().filter(hosts -> hosts.size() > 1).toList(), machines.count);
    double usual = Arrays.stream(logs).sorted().toArray()[(logs.length - 1) / 2];
    Map<Integer, Double> slowness = new TreeMap<>();
    IntStream.range(0, logs.length)
        .filter(host -> Math.abs(logs[host] - usual) > Math.log(DISTINCT))
        .forEach(host -> slowness.put(host, Math.exp(logs[host] - usual)));
    for (Trip trip : trips) {
      trip.coordination /= slowness.getOrDefault(machines.hostOf(trip.head()), 1.0);
      trip.parts().forEach(part -> part.work /= slowness.getOrDefault(machines.hostOf(part), 1.0));
    }
    return slowness;
  }

  /**
   * A replica's cost is its shard's times its host's. Each round mends the hosts by what is left
   * over.
   */
  private static double[] logFactors(
      List<Map<Integer, DoubleSummaryStatistics>> shards, int count) {
    double[] logs = new double[count];
    for (int round = 0; round < ROUNDS; round++) {
      double[] excess = new double[count];
      int[] replicas = new int[count];
      for (Map<Integer, DoubleSummaryStatistics> hosts : shards) {
        // The means are of square roots, which a few dear queries move less.
        ToDoubleFunction<Map.Entry<Integer, DoubleSummaryStatistics>> cost =
            one -> 2 * Math.log(one.getValue().getAverage()) - logs[one.getKey()];
        double shard = hosts.entrySet().stream().mapToDouble(cost).average().orElseThrow();
        for (Map.Entry<Integer, DoubleSummaryStatistics> replica : hosts.entrySet()) {
          excess[replica.getKey()] += cost.applyAsDouble(replica) - shard;
          replicas[replica.getKey()]++;
        }
      }
      Arrays.setAll(logs, host -> logs[host] + excess[host] / Math.max(1, replicas[host]));
    }
    return logs;
  }
}
