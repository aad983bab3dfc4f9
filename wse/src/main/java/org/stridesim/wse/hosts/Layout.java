package org.stridesim.wse.hosts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Setting;

/** A collection's shards: how large each is, and which hosts hold it. */
final class Layout implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_REPLICAS = 1_000_000;

  /** By shard and replica. */
  private final int[][] hosts;

  private final double[] shares;

  private Layout(int[][] hosts, double[] shares) {
    this.hosts = hosts;
    this.shares = shares;
  }

  /**
   * Lists that were written for other counts give way to an even spread, so that counts can be
   * varied.
   *
   * @param placed how many replicas the collections before this one have
   */
  static Layout read(Setting keys, int hostCount, int placed, Consumer<String> notes) {
    int shards = (int) keys.get("shards").wholeNumber(1, MOST_REPLICAS);
    Setting replicasKey = keys.get("replicas").orElse("1");
    int replicas = (int) replicasKey.wholeNumber(1, MOST_REPLICAS / shards);
    if (replicas > hostCount) {
      throw replicasKey.error(
          "a host holds at most one replica of a shard; use at most "
              + hostCount
              + ", or raise hosts.count");
    }
    int[][] even = even(shards, replicas, hostCount, placed);
    Setting placement = keys.get("placement");
    int[][] written = placement.isPresent() ? written(placement) : even;
    boolean fits =
        !placement.isPresent()
            || (placement.items().size() == hostCount
                && written.length == shards
                && Arrays.stream(written).mapToInt(own -> own.length).max().orElse(0) == replicas
                && Arrays.stream(written).allMatch(own -> own.length > 0));
    if (!fits) {
      notes.accept("'" + placement.path() + "' is for other counts, so replicas are spread evenly");
    }
    return new Layout(fits ? written : even, shares(keys.get("shares"), shards, notes));
  }

  /** Each shard's hosts, where replicas are dealt round the hosts after so many others. */
  private static int[][] even(int shards, int replicas, int hostCount, int placed) {
    int[][] hosts = new int[shards][replicas];
    for (int i = 0; i < shards * replicas; i++) {
      hosts[i / replicas][i % replicas] = (placed + i) % hostCount;
    }
    return hosts;
  }

  /** Turns each host's shards into each shard's hosts. */
  private static int[][] written(Setting placement) {
    List<List<Integer>> hosts = new ArrayList<>();
    List<Setting> lists = placement.items();
    for (int host = 0; host < lists.size(); host++) {
      for (Setting item : lists.get(host).items()) {
        int shard = (int) item.wholeNumber(0, MOST_REPLICAS);
        while (hosts.size() <= shard) {
          hosts.add(new ArrayList<>());
        }
        if (hosts.get(shard).contains(host)) {
          throw item.error("this host holds that shard already; name it once");
        }
        hosts.get(shard).add(host);
      }
    }
    return hosts.stream()
        .map(own -> own.stream().mapToInt(host -> host).toArray())
        .toArray(int[][]::new);
  }

  private static double[] shares(Setting key, int shards, Consumer<String> notes) {
    List<Setting> items = key.isPresent() ? key.items() : List.of();
    double[] weights = items.stream().mapToDouble(Corpus::weight).toArray();
    if (weights.length != shards) {
      if (key.isPresent()) {
        notes.accept(
            "'"
                + key.path()
                + "' is for "
                + weights.length
                + " shards, so the "
                + shards
                + " are of one size");
      }
      weights = new double[shards];
      Arrays.fill(weights, 1);
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  int shards() {
    return hosts.length;
  }

  /** The most that a shard has. */
  int replicas() {
    return Arrays.stream(hosts).mapToInt(own -> own.length).max().orElse(0);
  }

  /** Those of one shard, which must not be changed. */
  int[] hostsOf(int shard) {
    return hosts[shard];
  }

  /** A shard's share of the documents. */
  double share(int shard) {
    return shares[shard];
  }
}
