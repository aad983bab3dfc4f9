package org.stridesim.wse;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Group;
import org.stridesim.lp.scenario.Setting;

/**
 * The index nodes that one LP stands for. A plain scatter in turn meets the same replica of every
 * shard, so there a bundle is a row: one replica of a block of shards. Otherwise it is a column,
 * with all of that block's replicas, and chooses among them for the front node.
 *
 * @param shards how many are in a block; 1 if each node is an LP of its own
 */
record BundleShape(int shards, int replicas) implements Serializable {
  private static final BundleShape SINGLE = new BundleShape(1, 1);
  private static final int ROW = 256;
  private static final int COLUMN = 128;

  /** Each column has to repeat the choices for the shards before its own. */
  private static final int MOST_COLUMNS = 8;

  /** A column tells by their times which replies a front node has had, so none may be instant. */
  private static final double LEAST_LATENCY = 1e-6;

  /** Reads the key {@code bundle} of an index. */
  static BundleShape read(
      Setting index, Selection select, double latency, Blueprint<SearchEvent> blueprint) {
    Setting key = index.get("bundle").orElse("auto", "1");
    int shards = index.get("partitions").count(1);
    boolean isRow = select == Selection.ROUND_ROBIN && !Policies.areAsked(index, select);
    int width = key.is("auto") ? evenWidth(shards, isRow) : Math.min(shards, askedWidth(key));
    String obstacle = obstacle(index, select, latency);
    if (width > 1 && obstacle != null && !key.is("auto")) {
      blueprint.warn("'index.bundle' has no effect, as " + obstacle);
    }
    return width == 1 || obstacle != null
        ? SINGLE
        : new BundleShape(width, isRow ? 1 : index.get("replicas").count(1));
  }

  private static int askedWidth(Setting key) {
    if (key.text().chars().noneMatch(Character::isDigit)) {
      throw key.error("must be 'auto' or a number of shards; 1 gives each node an LP of its own");
    }
    return key.count(1);
  }

  private static int evenWidth(int shards, boolean isRow) {
    int blocks = isRow ? (shards - 1) / ROW + 1 : Math.min(MOST_COLUMNS, (shards - 1) / COLUMN + 1);
    return (shards - 1) / blocks + 1;
  }

  private static @Nullable String obstacle(Setting index, Selection select, double latency) {
    if (Policies.alwaysHedges(Policies.durationOrNever(index.get("hedge")), latency)) {
      return "'index.hedge' is shorter than a round trip, which leaves no answers to combine";
    }
    return select.countsOutstanding() && latency < LEAST_LATENCY
        ? "this 'index.select' can be bundled only with a 'network.latency' of 1us or more"
        : null;
  }

  boolean isSingle() {
    return shards == 1;
  }

  /** Declares the index's nodes. */
  Group declare(String kind, int allShards, int allReplicas, Blueprint<SearchEvent> blueprint) {
    return isSingle()
        ? blueprint.group(kind, allShards, allReplicas)
        : blueprint.bundles(kind, allShards, allReplicas, shards, replicas);
  }
}
