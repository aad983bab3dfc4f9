package org.stridesim.wse;

import java.io.Serializable;
import java.util.Arrays;
import org.stridesim.lp.random.RandomStream;

/** One front node's choice among the replicas that are up, of each shard in a block. */
public final class Balancer implements Serializable {
  private static final long serialVersionUID = 1;

  /** No replica. */
  public static final int NONE = -1;

  private final Selection rule;
  private final Incidents incidents;
  private final int replicas;
  private final int firstShard;

  /** For each shard, the replica whose turn is next. */
  private final int[] turns;

  /** This front's unanswered requests at each node; empty if the rule does not look at them. */
  private final int[] outstanding;

  Balancer(Cluster.Index index, Incidents incidents, int front, int firstShard, int shards) {
    this(index.select(), index.nodes().replicas(), incidents, front, firstShard, shards);
  }

  /** For some shards in a row, with the first turn at the front node's own number. */
  public Balancer(
      Selection rule, int replicas, Incidents incidents, int front, int firstShard, int shards) {
    this.firstShard = firstShard;
    this.rule = rule;
    this.incidents = incidents;
    this.replicas = replicas;
    this.turns = new int[shards];
    this.outstanding = new int[rule.countsOutstanding() ? turns.length * replicas : 0];
    Arrays.fill(turns, front % replicas);
  }

  /**
   * Picks a replica for a request that will reach it at the given time, and counts that request.
   *
   * @param asked the replica that already has this query, or {@link #NONE}
   * @return {@link #NONE} if no other replica is up
   */
  public int pick(int partition, int asked, double time, RandomStream random) {
    int replica =
        switch (rule) {
          // Were second requests to take turns, some replicas might get nothing else.
          case ROUND_ROBIN ->
              asked == NONE ? inTurn(partition, time) : any(partition, asked, NONE, time, random);
          case RANDOM -> any(partition, asked, NONE, time, random);
          case LEAST_OUTSTANDING -> leastBusy(partition, asked, time);
          case TWO_CHOICES -> betterOfTwo(partition, asked, time, random);
        };
    if (replica != NONE) {
      count(partition, replica, 1);
    }
    return replica;
  }

  /** Draws what the first requests to the shards before the block do, which no count decides. */
  void skipEarlierShards(double time, RandomStream random) {
    boolean draws = rule == Selection.RANDOM || rule == Selection.TWO_CHOICES;
    for (int partition = 0; draws && partition < firstShard; partition++) {
      int first = any(partition, NONE, NONE, time, random);
      if (rule == Selection.TWO_CHOICES) {
        any(partition, NONE, first, time, random);
      }
    }
  }

  /** Moves every shard's turn on, as so many scatters would with all replicas up and idle. */
  void skipTurns(long scatters) {
    Arrays.setAll(turns, shard -> (int) ((turns[shard] + scatters) % replicas));
  }

  /** Notes that a request has been answered, refused or given up. */
  public void release(int partition, int replica) {
    count(partition, replica, -1);
  }

  void count(int partition, int replica, int change) {
    if (outstanding.length > 0) {
      outstanding[(partition - firstShard) * replicas + replica] += change;
    }
  }

  private int inTurn(int partition, double time) {
    for (int tried = 0; tried < replicas; tried++) {
      int replica = turns[partition - firstShard];
      turns[partition - firstShard] = (replica + 1) % replicas;
      if (!incidents.isDown(partition, replica, time)) {
        return replica;
      }
    }
    return NONE;
  }

  /** Uniform over the replicas that are up, leaving out two. */
  int any(int partition, int asked, int rival, double time, RandomStream random) {
    int drawn = random.below(replicas);
    if (drawn != rival && isEligible(partition, drawn, asked, time)) {
      return drawn;
    }
    return anyOther(partition, asked, rival, time, random);
  }

  private int anyOther(int partition, int asked, int rival, double time, RandomStream random) {
    int chosen = NONE;
    int seen = 0;
    for (int replica = 0; replica < replicas; replica++) {
      if (replica != rival
          && isEligible(partition, replica, asked, time)
          && random.below(++seen) == 0) {
        chosen = replica;
      }
    }
    return chosen;
  }

  /** Ties go in turn. */
  private int leastBusy(int partition, int asked, double time) {
    int best = NONE;
    for (int step = 0; step < replicas; step++) {
      int replica = (turns[partition - firstShard] + step) % replicas;
      if (isEligible(partition, replica, asked, time)
          && (best == NONE || isLessBusy(partition, replica, best))) {
        best = replica;
      }
    }
    turns[partition - firstShard] = (best + 1) % replicas;
    return best;
  }

  private int betterOfTwo(int partition, int asked, double time, RandomStream random) {
    int first = any(partition, asked, NONE, time, random);
    return better(partition, first, any(partition, asked, first, time, random));
  }

  boolean comparesTwo() {
    return rule == Selection.TWO_CHOICES;
  }

  boolean isIdle(int partition, int replica) {
    return outstanding[(partition - firstShard) * replicas + replica] == 0;
  }

  int better(int partition, int first, int second) {
    return second != NONE && isLessBusy(partition, second, first) ? second : first;
  }

  private boolean isEligible(int partition, int replica, int asked, double time) {
    return replica != asked && !incidents.isDown(partition, replica, time);
  }

  private boolean isLessBusy(int partition, int replica, int than) {
    int row = (partition - firstShard) * replicas;
    return outstanding[row + replica] < outstanding[row + than];
  }
}
