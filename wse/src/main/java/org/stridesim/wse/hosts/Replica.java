package org.stridesim.wse.hosts;

import java.io.Serializable;
import org.stridesim.wse.ResultCache;

/** One copy of a shard, with its cache of results. */
final class Replica implements Serializable {
  private static final long serialVersionUID = 1;

  private final int entries;
  private final ResultCache results;

  /** How many of the entries were written in this run, at most. */
  private int fresh;

  /** As the queries before the run have left it. */
  Replica(Fleet fleet, Traffic traffic, int collection, int shard, int host) {
    Corpus corpus = fleet.collections().get(collection);
    entries = corpus.cache();
    results = new ResultCache(entries);
    long[] keys = traffic.earlier();
    for (int i = 0; i < keys.length && entries > 0; i++) {
      long query = (long) i - keys.length;
      if (traffic.collectionOf(query, keys[i]) == collection
          && likelyHost(corpus.layout(), shard, query) == host) {
        remember(keys[i]);
      }
    }
    fresh = 0;
  }

  /** The host that a query which is not simulated is taken to have asked. */
  static int likelyHost(Layout layout, int shard, long query) {
    int[] hosts = layout.hostsOf(shard);
    return hosts[Reception.choice(query * layout.shards() + shard, hosts.length)];
  }

  /** Whether a result is there. If so, it becomes the most recently used. */
  boolean has(long key) {
    return entries > 0 && results.hit(key, 0);
  }

  void remember(long key) {
    if (entries > 0 && !has(key)) {
      results.write(key, 0);
      fresh = Math.min(entries, fresh + 1);
    }
  }

  /** How much of its cache it owes to the run. */
  int held() {
    return fresh;
  }
}
