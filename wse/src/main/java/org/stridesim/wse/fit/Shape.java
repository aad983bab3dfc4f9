package org.stridesim.wse.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/**
 * A collection's shards and replicas, as the logs show them.
 *
 * @param shards their names, in order
 * @param hosts those that hold each
 */
record Shape(List<String> shards, List<Set<Integer>> hosts) {
  /** So that shard10 follows shard9. */
  private static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** By collection. */
  static Map<String, Shape> of(List<Trip> trips, Machines machines) {
    Map<String, Map<String, Set<Integer>>> found = new TreeMap<>();
    for (Trip trip : trips) {
      for (Request part : trip.parts()) {
        found
            .computeIfAbsent(trip.collection(), unseen -> new TreeMap<>(BY_NUMBER))
            .computeIfAbsent(part.shard(), unseen -> new TreeSet<>())
            .add(machines.hostOf(part));
      }
    }
    Map<String, Shape> shapes = new LinkedHashMap<>();
    found.forEach(
        (name, own) ->
            shapes.put(name, new Shape(List.copyOf(own.keySet()), List.copyOf(own.values()))));
    return shapes;
  }

  int replicas() {
    return hosts.stream().mapToInt(Set::size).max().orElseThrow();
  }

  /** Whether a query's start is known, and its search at every shard. */
  boolean isWhole(Trip trip) {
    return trip.isHeaded() && trip.parts(TimedLine.Kind.SEARCH).size() == shards.size();
  }

  /** Each host's shards, as a scenario writes them. */
  String placement(int hostCount) {
    return IntStream.range(0, hostCount)
        .mapToObj(
            host ->
                IntStream.range(0, shards.size())
                    .filter(shard -> hosts.get(shard).contains(host))
                    .boxed()
                    .toList())
        .toList()
        .toString();
  }
}
