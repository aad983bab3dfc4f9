package org.stridesim.wse;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Group;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Outlet;
import org.stridesim.lp.Utilization;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.scenario.Setting;

/**
 * The cluster that a scenario describes, shared by all its nodes.
 *
 * @param latency the seconds that any message between nodes takes
 * @param policies null for a plain scatter and gather
 */
record Cluster(
    Front front,
    Cache cache,
    Index index,
    double latency,
    Fields fields,
    SearchMeasures measures,
    @Nullable Policies policies)
    implements Entrance<SearchEvent> {

  record Front(Group nodes, Utilization cores, Distribution route, Distribution merge)
      implements Serializable {}

  record Cache(Group nodes, Utilization cores, int entries, Distribution lookup)
      implements Serializable {
    int partitionOf(long key) {
      return (int) Math.multiplyHigh(key >>> 1, 2L * nodes.partitions());
    }
  }

  record Index(
      Group nodes, Utilization cores, Distribution service, Selection select, BundleShape bundle)
      implements Serializable {
    /** How many shards are in the bundle that starts with this one. */
    int width(int firstShard) {
      return Math.min(bundle.shards(), nodes.partitions() - firstShard);
    }
  }

  /**
   * What events carry.
   *
   * @param query a query's number in the workload
   * @param key the hash of a query's text; in a {@link SearchEvent#WRITE_DELAY}, the bits of the
   *     delay; in word from an index node under policies, its number
   */
  record Fields(LongField query, LongField key) implements Serializable {}

  static Cluster read(Setting scenario, Blueprint<SearchEvent> blueprint) {
    SearchMeasures measures = SearchMeasures.declare(blueprint);
    Front front = front(scenario.get("front"), blueprint);
    Cache cache = cache(scenario.get("cache"), blueprint);
    if (cache.entries() == 0) {
      blueprint.expectNone(measures.hitRate());
    }
    double latency = scenario.get("network").get("latency").duration();
    Index index = index(scenario.get("index"), latency, blueprint);
    Fields fields = new Fields(blueprint.longField(), blueprint.longField());
    Policies policies = Policies.read(scenario.get("index"), index, latency, blueprint);
    return new Cluster(front, cache, index, latency, fields, measures, policies);
  }

  private static Front front(Setting front, Blueprint<SearchEvent> blueprint) {
    Group nodes = blueprint.group("front", 1, front.get("replicas").count(1));
    return new Front(
        nodes,
        cores(front, nodes, blueprint),
        Distribution.of(front.get("route")),
        Distribution.of(front.get("merge")));
  }

  private static Cache cache(Setting cache, Blueprint<SearchEvent> blueprint) {
    Group nodes =
        blueprint.group("cache", cache.get("partitions").count(1), cache.get("replicas").count(1));
    return new Cache(
        nodes,
        cores(cache, nodes, blueprint),
        (int) cache.get("entries").wholeNumber(0, ResultCache.MAX_ENTRIES),
        Distribution.of(cache.get("lookup")));
  }

  private static Index index(Setting index, double latency, Blueprint<SearchEvent> blueprint) {
    int shards = index.get("partitions").count(1);
    int replicas = index.get("replicas").count(1);
    Selection select = index.get("select").orElse("round-robin").choice(Selection.class);
    BundleShape bundle = BundleShape.read(index, select, latency, blueprint);
    Group nodes = bundle.declare("index", shards, replicas, blueprint);
    return new Index(
        nodes,
        cores(index, nodes, blueprint),
        Distribution.of(index.get("service")),
        select,
        bundle);
  }

  private static Utilization cores(Setting service, Group nodes, Blueprint<SearchEvent> blueprint) {
    return blueprint.utilization(
        nodes, (int) service.get("cores").orElse("1").wholeNumber(1, 1_000_000));
  }

  @Override
  public void admit(Outlet<SearchEvent> outlet, double time, long query, long key) {
    Group fronts = front.nodes();
    outlet
        .send(fronts.address(0, (int) (query % fronts.replicas())), SearchEvent.ARRIVAL, time)
        .with(fields.query(), query)
        .with(fields.key(), key);
  }

  @Override
  public long elsewhere(long query, IntPredicate isHere) {
    int first = front.nodes().address(0, 0);
    int replicas = front.nodes().replicas();
    int node = (int) (query % replicas);
    int passed = 0;
    for (; passed < replicas && !isHere.test(first + node); passed++) {
      node = node + 1 == replicas ? 0 : node + 1;
    }
    return passed;
  }

  @Override
  public Memory memory(IntFunction<LogicalProcess<SearchEvent>> processes) {
    return new Priming(this, processes);
  }

  @Override
  public double held(LogicalProcess<SearchEvent> process) {
    return process instanceof CacheNode node ? node.results().size() : 0;
  }
}
