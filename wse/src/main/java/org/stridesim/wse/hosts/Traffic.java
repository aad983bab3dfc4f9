package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stridesim.lp.Blueprint;
import org.stridesim.wse.Workload;
import org.stridesim.wse.log.CollectionTags;
import org.stridesim.wse.log.QueryLog;

/** Which collection each query asks, and what was asked before the run. */
public final class Traffic implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int UNNAMED = -1;

  /** Caches are warmed by so many queries for each entry, and by no more than the most. */
  private static final int WARMING_PER_ENTRY = 16;

  private static final int MOST_WARMING = 1 << 20;

  /** The collection that each of a log's tags stands for; empty without a log. */
  private final int[] byTag;

  /** The collections' shares of other queries, added up. */
  private final double[] bounds;

  private final long[] earlier;

  Traffic(
      List<Corpus> collections, Workload.Fed fed, boolean isWarm, Blueprint<HostEvent> blueprint) {
    QueryLog log = fed.log();
    byTag = log == null ? new int[0] : match(log.collections(), collections, blueprint);
    bounds = collections.stream().mapToDouble(Corpus::traffic).toArray();
    for (int i = 1; i < bounds.length; i++) {
      bounds[i] += bounds[i - 1];
    }
    double total = bounds[bounds.length - 1];
    double needed =
        collections.stream()
            .mapToDouble(
                one -> (double) one.cache() * one.layout().replicas() * total / one.traffic())
            .max()
            .orElse(0);
    earlier =
        fed.likeKeys(
            isWarm ? (int) Math.min(MOST_WARMING, WARMING_PER_ENTRY * needed) : 0,
            blueprint.random());
    if (log != null) {
      disguiseSingles(earlier);
    }
  }

  /**
   * Changes the keys that stand only once. A log that warms caches for its own replay would
   * otherwise find there what nobody has asked before.
   */
  public static void disguiseSingles(long[] keys) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    Arrays.stream(keys).forEach(key -> counts.addTo(key, 1));
    Arrays.setAll(
        keys, i -> counts.get(keys[i]) > 1 ? keys[i] : keys[i] ^ (-1L << CollectionTags.BITS));
  }

  private static int[] match(
      List<String> tags, List<Corpus> collections, Blueprint<HostEvent> blueprint) {
    List<String> known = collections.stream().map(Corpus::name).toList();
    int[] numbers = tags.stream().mapToInt(known::indexOf).toArray();
    numbers[0] = UNNAMED;
    List<String> unknown = new ArrayList<>();
    for (int tag = 1; tag < numbers.length; tag++) {
      if (numbers[tag] == UNNAMED) {
        unknown.add(tags.get(tag));
      }
    }
    if (!unknown.isEmpty()) {
      blueprint.warn(
          "the log asks "
              + firstOf(unknown)
              + ", which 'collections' lacks, so those queries go to "
              + firstOf(known)
              + " with the shards and costs there; add what is missing, or calibrate on this log");
    }
    return numbers;
  }

  private static String firstOf(List<String> names) {
    return "'"
        + names.get(0)
        + "'"
        + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
  }

  int collectionOf(long query, long key) {
    int named = byTag.length == 0 ? UNNAMED : byTag[CollectionTags.of(key)];
    if (named != UNNAMED || bounds.length == 1) {
      return Math.max(0, named);
    }
    double drawn = (HashCommon.murmurHash3(~query) >>> 11) * 0x1p-53 * bounds[bounds.length - 1];
    int found = Arrays.binarySearch(bounds, drawn);
    return found >= 0 ? found : -found - 1;
  }

  /** The keys of the queries before the run, which must not be changed. The last has number -1. */
  long[] earlier() {
    return earlier;
  }
}
