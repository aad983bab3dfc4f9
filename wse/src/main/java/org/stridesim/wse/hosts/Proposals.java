package org.stridesim.wse.hosts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stridesim.lp.Description;
import org.stridesim.lp.scenario.Setting;

/**
 * The numbers of shards and replicas that a plan tries on so many hosts. Adding replicas comes
 * first, as it needs no new index. Nothing has fewer replicas than today, unless it has fewer
 * hosts.
 */
final class Proposals implements Description.Layouts {
  private record Shape(int shards, int replicas) {}

  /**
   * A lone shard that has no cost of coordinating stays whole, as more shards would seem to be
   * free.
   */
  private record Keys(String shards, String replicas, Shape today, boolean canSplit) {}

  private final List<Keys> collections = new ArrayList<>();
  private final int cores;

  Proposals(Setting scenario) {
    Setting all = scenario.get("collections");
    for (String name : all.keys()) {
      Setting shards = all.get(name).get("shards");
      Setting replicas = all.get(name).get("replicas");
      Shape today = new Shape(shards.count(1), replicas.isPresent() ? replicas.count(1) : 1);
      Setting coordinate = all.get(name).get("coordinate");
      boolean isFree = !coordinate.isPresent() || coordinate.is("0ms");
      collections.add(new Keys(shards.path(), replicas.path(), today, today.shards > 1 || !isFree));
    }
    Setting each = scenario.get("hosts").get("cores");
    cores = each.isPresent() ? each.count(1) : 1;
  }

  @Override
  public List<Map<String, Integer>> of(int hosts, int down) {
    List<UnaryOperator<Shape>> ways = new ArrayList<>();
    ways.add(least -> new Shape(least.shards, Math.max(least.replicas, hosts / least.shards)));
    ways.add(
        least ->
            new Shape(least.shards, Math.min(hosts, evenly(least.replicas, least.shards, hosts))));
    ways.add(least -> new Shape(evenly(least.shards, least.replicas, hosts), least.replicas));
    ways.add(least -> new Shape(evenly(1, least.replicas, hosts), least.replicas));
    // More shards let one query use more of a host's cores.
    for (int each = 2; each <= Math.min(cores, 8); each *= 2) {
      int replicasEach = each;
      ways.add(
          least ->
              new Shape(
                  evenly(Math.max(1, replicasEach * hosts / least.replicas), least.replicas, hosts),
                  least.replicas));
    }
    return ways.stream().map(way -> layout(way, hosts, down)).distinct().toList();
  }

  /** The first count from the least on that, times another, gives every host as many replicas. */
  private static int evenly(int least, int other, int hosts) {
    int step = hosts / ArithmeticUtils.gcd(hosts, other);
    return (least + step - 1) / step * step;
  }

  private Map<String, Integer> layout(UnaryOperator<Shape> way, int hosts, int down) {
    Map<String, Integer> values = new LinkedHashMap<>();
    for (Keys keys : collections) {
      int replicas = Math.min(hosts, Math.max(keys.today.replicas, down + 1));
      Shape shape =
          keys.canSplit ? way.apply(new Shape(keys.today.shards, replicas)) : new Shape(1, hosts);
      values.put(keys.shards, shape.shards);
      values.put(keys.replicas, shape.replicas);
    }
    return values;
  }
}
