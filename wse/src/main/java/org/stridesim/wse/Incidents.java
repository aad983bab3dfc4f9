package org.stridesim.wse;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.Setting;

/** When index nodes are down, and when they are slow. */
public record Incidents(List<Spell> outages, List<Spell> slowdowns) implements Serializable {
  private static final int EVERY = -1;

  /**
   * A stretch of time at some nodes.
   *
   * @param factor how many times as long their work takes, in a slowdown
   */
  public record Spell(int partition, int replica, double from, double until, double factor)
      implements Serializable {
    boolean covers(int atPartition, int atReplica, double time) {
      return (partition == EVERY || partition == atPartition)
          && (replica == EVERY || replica == atReplica)
          && time >= from
          && time < until;
    }
  }

  static Incidents read(Setting index) {
    return read(
        index,
        index.get("replicas").count(1),
        down -> IntStream.range(0, down),
        keys ->
            new Nodes(
                oneOrEvery(keys.get("partition"), index.get("partitions")),
                oneOrEvery(keys.get("replica"), index.get("replicas"))));
  }

  /**
   * Those of whole hosts, which count as the replicas of shard 0. A function says which so many are
   * lost.
   */
  public static Incidents ofHosts(Setting hosts, IntFunction<IntStream> lost) {
    return read(
        hosts,
        hosts.get("count").count(1),
        lost,
        keys -> new Nodes(0, oneOrEvery(keys.get("host"), hosts.get("count"))));
  }

  /**
   * The outages of hosts as those of the replicas on them, given each shard's hosts. A shard with
   * fewer than so many replicas has the rest down for good.
   */
  public Incidents ofReplicasOn(int[][] hosts, int replicas) {
    List<Spell> theirs = new ArrayList<>();
    for (int shard = 0; shard < hosts.length; shard++) {
      for (int absent = hosts[shard].length; absent < replicas; absent++) {
        theirs.add(new Spell(shard, absent, 0, Double.POSITIVE_INFINITY, 1));
      }
    }
    for (Spell outage : outages) {
      for (int shard = 0; shard < hosts.length; shard++) {
        for (int replica = 0; replica < hosts[shard].length; replica++) {
          if (outage.covers(0, hosts[shard][replica], outage.from())) {
            theirs.add(new Spell(shard, replica, outage.from(), outage.until(), 1));
          }
        }
      }
    }
    return new Incidents(List.copyOf(theirs), List.of());
  }

  private record Nodes(int partition, int replica) {}

  private static Incidents read(
      Setting index, int replicas, IntFunction<IntStream> lost, Function<Setting, Nodes> where) {
    List<Spell> outages = new ArrayList<>();
    long down = index.get("down").orElse("0").wholeNumber(0, replicas);
    for (int replica : lost.apply((int) down).toArray()) {
      outages.add(new Spell(0, replica, 0, Double.POSITIVE_INFINITY, 1));
    }
    for (Setting outage : entries(index.get("outages"))) {
      outages.add(spell(outage, where, 1));
    }
    List<Spell> slowdowns = new ArrayList<>();
    for (Setting slow : entries(index.get("slow"))) {
      Setting factor = slow.get("factor");
      if (factor.number() <= 0 || factor.number() > 1e6) {
        throw factor.error(
            "must be above 0 and at most 1e6; 3 makes work take three times as long");
      }
      slowdowns.add(spell(slow, where, factor.number()));
    }
    return new Incidents(List.copyOf(outages), List.copyOf(slowdowns));
  }

  private static List<Setting> entries(Setting list) {
    if (list.isMapping()) {
      return List.of(list);
    }
    return list.isPresent() ? list.items() : List.of();
  }

  private static Spell spell(Setting keys, Function<Setting, Nodes> where, double factor) {
    double from = keys.get("at").orElse("0s").duration();
    Setting length = keys.get("for");
    if (length.isPresent() && length.duration() == 0) {
      throw length.error("must be above 0; leave it out to mean the rest of the run");
    }
    Nodes nodes = where.apply(keys);
    return new Spell(
        nodes.partition(),
        nodes.replica(),
        from,
        length.isPresent() ? from + length.duration() : Double.POSITIVE_INFINITY,
        factor);
  }

  private static int oneOrEvery(Setting number, Setting count) {
    return number.isPresent() ? (int) number.wholeNumber(0, count.count(1) - 1L) : EVERY;
  }

  boolean isEmpty() {
    return outages.isEmpty() && slowdowns.isEmpty();
  }

  /** Whether a shard has a replica that is up, other than one that is left out. */
  boolean canServe(int partition, int replicas, int leftOut, double time) {
    for (int replica = 0; replica < replicas; replica++) {
      if (replica != leftOut && !isDown(partition, replica, time)) {
        return true;
      }
    }
    return false;
  }

  public boolean isDown(int partition, int replica, double time) {
    for (int i = 0; i < outages.size(); i++) {
      if (outages.get(i).covers(partition, replica, time)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some node is slow at a time. */
  boolean slowsAny(double time) {
    return isAnyOn(slowdowns, time);
  }

  /** Whether some node is down at a time. */
  boolean stopsAny(double time) {
    return isAnyOn(outages, time);
  }

  private static boolean isAnyOn(List<Spell> spells, double time) {
    for (int i = 0; i < spells.size(); i++) {
      if (time >= spells.get(i).from() && time < spells.get(i).until()) {
        return true;
      }
    }
    return false;
  }

  /** How many times as long a request takes that reaches a node at this time. */
  public double slowness(int partition, int replica, double time) {
    double factor = 1;
    for (int i = 0; i < slowdowns.size(); i++) {
      factor *= slowdowns.get(i).covers(partition, replica, time) ? slowdowns.get(i).factor() : 1;
    }
    return factor;
  }
}
