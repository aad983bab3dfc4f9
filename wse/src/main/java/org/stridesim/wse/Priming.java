package org.stridesim.wse;

import java.util.function.IntFunction;
import org.stridesim.lp.Group;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.wse.internal.SearchPurpose;

/**
 * Gives a cluster the long memories of queries that are not simulated: the keys in its caches, and
 * the turn that each front node has come to.
 */
final class Priming implements Entrance.Memory {
  /** The rate of misses is taken over about so many queries. */
  private static final double RECENT = 4096;

  private final Cluster cluster;
  private final IntFunction<LogicalProcess<SearchEvent>> processes;
  private final int fronts;
  private final int replicas;

  /** By shard and replica. */
  private final ResultCache[] caches;

  /** By front node. */
  private final long[] misses;

  private double missRate = 1;

  Priming(Cluster cluster, IntFunction<LogicalProcess<SearchEvent>> processes) {
    Group nodes = cluster.cache().nodes();
    this.cluster = cluster;
    this.processes = processes;
    this.fronts = cluster.front().nodes().replicas();
    this.replicas = nodes.replicas();
    this.misses = new long[fronts];
    this.caches = new ResultCache[nodes.partitions() * replicas];
    for (int i = 0; i < caches.length; i++) {
      caches[i] =
          ((CacheNode) processes.apply(nodes.address(i / replicas, i % replicas))).results();
    }
  }

  /** Looks a query up where its front node would, and stores its result at once if it misses. */
  @Override
  public void ask(long query, long key) {
    int front = (int) (query % fronts);
    int shard = cluster.cache().partitionOf(key) * replicas;
    boolean isHit = caches[shard + (int) ((front + query / fronts) % replicas)].hit(key, 0);
    missRate += ((isHit ? 0 : 1) - missRate) / RECENT;
    if (!isHit) {
      misses[front]++;
      for (int replica = 0; cluster.cache().entries() > 0 && replica < replicas; replica++) {
        caches[shard + replica].write(key, 0);
      }
    }
  }

  /**
   * Moves the turns on. They drift apart by chance as misses add up, which makes queues longer. So
   * the misses among queries that were never looked up are drawn, at the recent rate.
   */
  @Override
  public void finish(long unseen, long next, RandomStream random) {
    Group index = cluster.index().nodes();
    random.select(SearchPurpose.EARLIER_MISSES, unseen);
    for (int front = 0; front < fronts; front++) {
      double expected = (double) shareOf(front, unseen) * missRate;
      double drawn = expected + random.gaussian() * Math.sqrt(expected * (1 - missRate));
      long scatters = misses[front] + Math.max(0, Math.round(drawn));
      ((FrontNode) processes.apply(cluster.front().nodes().address(0, front)))
          .skip(shareOf(front, next), scatters);
      for (int shard = 0; shard < index.partitions(); shard += cluster.index().bundle().shards()) {
        if (processes.apply(index.address(shard, 0)) instanceof PolicyBundle bundle) {
          bundle.proxyOf(front).skipTurns(scatters);
        }
      }
    }
  }

  /** How many of the first so many queries go to a front node. */
  private long shareOf(int front, long queries) {
    return (queries + fronts - 1 - front) / fronts;
  }
}
