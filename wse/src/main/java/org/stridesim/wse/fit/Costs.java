package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stridesim.wse.hosts.Traffic;
import org.stridesim.wse.log.CollectionTags;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/** What one collection's queries cost, in milliseconds; its fields are the model's keys. */
final class Costs {
  /** Shards whose work differs by less than this share are taken to be of one size. */
  private static final double EVEN = 0.1;

  private static final int USUAL_ROWS = 10;
  private static final int MOST_ROWS = 1000;
  private static final int ENOUGH = 100;

  final Shape shape;
  final int queries;
  final CacheFit cache;
  final boolean isEven;
  final double[] shares;
  final double request;
  final Sample search;
  final Sample cached;
  final double variation;
  final Sample fetch;
  final double fetching;
  final double rows;
  final Sample coordinate;

  /** The mean of a shard's search, hit or miss. */
  final double meanSearch;

  private final int shards;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Each query's searches in turn. */
  private final List<CacheFit.Lookup> lookups = new ArrayList<>();

  /**
   * Takes whole queries in order of arrival, with their demands, and shows them to the fit of the
   * hosts' drift.
   */
  Costs(Shape shape, List<Trip> trips, Machines machines, DriftFit spells) {
    this.shape = shape;
    queries = trips.size();
    shards = shape.shards().size();
    shape.shards().forEach(name -> numbers.put(name, numbers.size()));
    long[] keys = trips.stream().mapToLong(trip -> trip.key() << CollectionTags.BITS).toArray();
    long[] earlier = keys.clone();
    Traffic.disguiseSingles(earlier);
    double[] work = new double[shards];
    for (int i = 0; i < keys.length; i++) {
      for (Request part : trips.get(i).parts(TimedLine.Kind.SEARCH)) {
        lookups.add(
            new CacheFit.Lookup(
                shardOf(part) * machines.count + machines.hostOf(part), keys[i], earlier[i], part));
        work[shardOf(part)] += part.work;
      }
    }
    cache = CacheFit.of(lookups);
    double total = Arrays.stream(work).sum();
    meanSearch = total / lookups.size();
    isEven = Arrays.stream(work).allMatch(own -> Math.abs(own * shards - total) <= EVEN * total);
    shares =
        Arrays.stream(work)
            .map(own -> isEven ? 1.0 / shards : Math.max(1e-6, own / total))
            .toArray();
    request = fixedPart();
    search = wholeCollection(false);
    cached = wholeCollection(true);
    variation = variation();
    int[] fetched =
        trips.stream()
            .mapToInt(
                trip ->
                    (int)
                        trip.parts(TimedLine.Kind.FETCH).stream()
                            .map(Request::shard)
                            .distinct()
                            .count())
            .filter(count -> count > 0)
            .toArray();
    fetching = (double) fetched.length / queries;
    rows = rowsFor(Arrays.stream(fetched).average().orElse(0) / shards);
    fetch = Sample.of(trips.stream().flatMapToDouble(Costs::fetchesOf).toArray());
    coordinate =
        Sample.of(trips.stream().mapToDouble(trip -> trip.coordination / shards).toArray());
    show(trips, machines, spells);
  }

  private void show(List<Trip> trips, Machines machines, DriftFit spells) {
    Map<List<Integer>, Double> usual =
        IntStream.range(0, lookups.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    this::kindOf, Collectors.averagingDouble(i -> lookups.get(i).request().work)));
    Map<Integer, Double> ownWork =
        trips.stream()
            .collect(
                Collectors.groupingBy(
                    trip -> machines.hostOf(trip.head()),
                    Collectors.averagingDouble(trip -> trip.coordination)));
    for (int query = 0; query < trips.size(); query++) {
      Trip trip = trips.get(query);
      Map<Integer, double[]> byHost = new TreeMap<>();
      int own = machines.hostOf(trip.head());
      byHost.put(own, new double[] {trip.coordination, ownWork.getOrDefault(own, 0.0)});
      for (int i = query * shards; i < (query + 1) * shards; i++) {
        Request part = lookups.get(i).request();
        double[] sums = byHost.computeIfAbsent(machines.hostOf(part), unseen -> new double[2]);
        sums[0] += part.work;
        sums[1] += usual.getOrDefault(kindOf(i), 0.0);
      }
      double start = trip.start();
      byHost.forEach((host, sums) -> spells.add(host, start, sums[0], sums[1]));
    }
  }

  /** Searches of one kind should cost the same: a host that is always slower does not drift. */
  private List<Integer> kindOf(int lookup) {
    return List.of(lookups.get(lookup).replica(), cache.hits().get(lookup) ? 1 : 0);
  }

  private int shardOf(Request part) {
    return Objects.requireNonNull(numbers.get(part.shard()));
  }

  /** All rounds at one shard after its search. */
  private static DoubleStream fetchesOf(Trip trip) {
    Map<String, Double> byShard = new TreeMap<>();
    trip.parts(TimedLine.Kind.FETCH)
        .forEach(part -> byShard.merge(part.shard(), part.work, Double::sum));
    return byShard.values().stream().mapToDouble(work -> work);
  }

  double hitRate() {
    return (double) cache.hits().cardinality() / lookups.size();
  }

  private double[] demands(boolean ofHits) {
    return IntStream.range(0, lookups.size())
        .filter(i -> cache.hits().get(i) == ofHits)
        .mapToDouble(i -> lookups.get(i).request().work)
        .sorted()
        .toArray();
  }

  /**
   * What a request costs whatever its shard's size: a usual hit, or else one of the cheapest
   * misses.
   */
  private double fixedPart() {
    double[] cheap = demands(cache.entries() > 0);
    double usual = cheap[cheap.length / (cache.entries() > 0 ? 2 : 50)];
    return Math.max(0, Math.min(usual, Arrays.stream(cheap).average().orElseThrow()));
  }

  /** The work of hits or misses beyond the fixed part, scaled up from the shards that had one. */
  private Sample wholeCollection(boolean ofHits) {
    DoubleArrayList atAll = new DoubleArrayList();
    DoubleArrayList atAny = new DoubleArrayList();
    double allWork = 0;
    double allShares = 0;
    for (int first = 0; first < lookups.size(); first += shards) {
      double work = 0;
      double share = 0;
      for (int i = first; i < first + shards; i++) {
        Request part = lookups.get(i).request();
        work += cache.hits().get(i) == ofHits ? part.work - request : 0;
        share += cache.hits().get(i) == ofHits ? shares[shardOf(part)] : 0;
      }
      if (share > 0) {
        atAny.add(work / share);
      }
      if (share > 0.999) {
        atAll.add(work / share);
      }
      allWork += work;
      allShares += share;
    }
    return Sample.of((atAll.size() >= ENOUGH ? atAll : atAny).doubleStream(), allWork / allShares);
  }

  /**
   * From the queries that missed everywhere and cost more than most, whose rounding matters least.
   */
  private double variation() {
    double dear =
        search.values().isEmpty() ? 0 : search.values().getDouble(search.values().size() / 2);
    DoubleArrayList variances = new DoubleArrayList();
    for (int first = 0; shards > 1 && first < lookups.size(); first += shards) {
      List<Request> parts =
          lookups.subList(first, first + shards).stream().map(CacheFit.Lookup::request).toList();
      double total = parts.stream().mapToDouble(part -> part.work - request).sum();
      if (cache.hits().get(first, first + shards).isEmpty() && total > dear) {
        variances.add(
            StatUtils.variance(
                parts.stream()
                    .mapToDouble(
                        part ->
                            Math.log(
                                Math.max(
                                    0.1, (part.work - request) / total / shares[shardOf(part)])))
                    .toArray()));
      }
    }
    return Math.sqrt(Math.expm1(variances.doubleStream().average().orElse(0)));
  }

  /** How many documents, spread at random, lie on this share of the shards. */
  private double rowsFor(double reached) {
    double usual = 1 - Math.pow(1 - 1.0 / shards, USUAL_ROWS);
    if (shards == 1 || reached == 0 || Math.abs(reached - usual) < 0.005) {
      return USUAL_ROWS;
    }
    return Math.min(MOST_ROWS, Math.log1p(-reached) / Math.log1p(-1.0 / shards));
  }
}
