package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stridesim.wse.ResultCache;
import org.stridesim.wse.hosts.Traffic;
import org.stridesim.wse.log.timed.Request;

/**
 * The size of LRU cache whose hits best tell cheap searches from dear ones. No log marks its hits,
 * and real caches are not quite LRU, so this is the size that acts like the real one.
 *
 * @param entries 0 if repeated queries are not clearly cheaper
 * @param hits which of the searches hit, by their places
 * @param isOpenEnded whether a larger cache would fit as well, since the log never fills this one
 */
record CacheFit(int entries, BitSet hits, boolean isOpenEnded) {
  private static final int SMALLEST = 8;
  private static final double STEP = 1.25;
  private static final int FEWEST_OF_EACH = 30;

  /** A hit must cost at most this share of a miss, and be so many standard errors cheaper. */
  private static final double CHEAP = 0.7;

  private static final double CLEAR = 5;

  /**
   * One request to one replica, which is named by any number.
   *
   * @param earlierKey the key as it warms a cache; see {@link Traffic#disguiseSingles}
   */
  record Lookup(int replica, long key, long earlierKey, Request request) {}

  /** Takes one collection's searches, in order of arrival. */
  static CacheFit of(List<Lookup> lookups) {
    Map<Integer, LongOpenHashSet> keys = new HashMap<>();
    lookups.forEach(
        one -> keys.computeIfAbsent(one.replica, unseen -> new LongOpenHashSet()).add(one.key));
    int distinct = keys.values().stream().mapToInt(Set::size).max().orElse(0);
    double[] costs =
        lookups.stream().mapToDouble(one -> Math.log1p(Math.max(0, one.request.work))).toArray();
    CacheFit best = new CacheFit(0, new BitSet(), false);
    double clearest = CLEAR;
    for (int entries = SMALLEST;
        entries < STEP * distinct;
        entries = (int) Math.ceil(entries * STEP)) {
      BitSet hits = replay(lookups, entries);
      double clarity = clarity(costs, hits);
      if (clarity > clearest
          && meanWork(lookups, hits, true) <= CHEAP * meanWork(lookups, hits, false)) {
        clearest = clarity;
        best = new CacheFit(entries, hits, 2 * entries > distinct);
      }
    }
    return best;
  }

  /** The caches start as a first round of the same queries leaves them. */
  private static BitSet replay(List<Lookup> lookups, int entries) {
    Map<Integer, ResultCache> caches = new HashMap<>();
    ResultCache[] asked =
        lookups.stream()
            .map(one -> caches.computeIfAbsent(one.replica, unseen -> new ResultCache(entries)))
            .toArray(ResultCache[]::new);
    for (int i = 0; i < asked.length; i++) {
      asked[i].write(lookups.get(i).earlierKey, 0);
    }
    BitSet hits = new BitSet();
    for (int i = 0; i < asked.length; i++) {
      Lookup lookup = lookups.get(i);
      hits.set(i, asked[i].hit(lookup.key, lookup.request.start));
      asked[i].write(lookup.key, lookup.request.end);
    }
    return hits;
  }

  /** By how many standard errors the hits are cheaper. */
  private static double clarity(double[] costs, BitSet hits) {
    int count = hits.cardinality();
    if (Math.min(count, costs.length - count) < FEWEST_OF_EACH) {
      return 0;
    }
    double mean = StatUtils.mean(costs);
    double saved = hits.stream().mapToDouble(i -> mean - costs[i]).sum();
    return saved
        / Math.sqrt(
            StatUtils.variance(costs, mean) * count * (costs.length - count) / costs.length);
  }

  private static double meanWork(List<Lookup> lookups, BitSet hits, boolean ofHits) {
    return IntStream.range(0, lookups.size())
        .filter(i -> hits.get(i) == ofHits)
        .mapToDouble(i -> lookups.get(i).request.work)
        .average()
        .orElse(0);
  }
}
