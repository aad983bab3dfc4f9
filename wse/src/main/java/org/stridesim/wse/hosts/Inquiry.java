package org.stridesim.wse.hosts;

import java.io.Serializable;
import org.stridesim.lp.random.RandomStream;

/** A query under way. Its costs are drawn at once, so that they do not depend on what it meets. */
final class Inquiry implements Serializable {
  private static final long serialVersionUID = 1;

  static final double NO_FETCH = -1;

  final long number;
  final long key;
  final int collection;
  final double arrival;

  // Seconds of work, over all shards.
  final double search;
  final double cached;
  final double coordination;

  // For each shard.
  final double[] portions;
  final double[] fetches;
  final int[] replicas;

  int steps;
  int awaited;
  int searched;
  int hits;

  Inquiry(
      long number, long key, int collection, double arrival, Corpus corpus, RandomStream random) {
    this.number = number;
    this.key = key;
    this.collection = collection;
    this.arrival = arrival;
    int shards = corpus.layout().shards();
    // These come first, and so are the same for any number of shards.
    search = corpus.search().sample(random);
    cached = corpus.cached().sample(random);
    coordination = shards * corpus.coordinate().sample(random);
    boolean findsAny = random.uniform() < corpus.fetching();
    portions = corpus.portions(random);
    replicas = new int[shards];
    fetches = new double[shards];
    for (int shard = 0; shard < shards; shard++) {
      boolean isAsked = findsAny && random.uniform() < corpus.chanceOfFetch(shard);
      fetches[shard] = isAsked ? corpus.fetch().sample(random) : NO_FETCH;
    }
  }
}
