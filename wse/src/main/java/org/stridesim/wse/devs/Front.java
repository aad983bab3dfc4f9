package org.stridesim.wse.devs;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.devs.Bag;
import org.stridesim.lp.devs.Port;
import org.stridesim.lp.devs.Step;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.wse.internal.Purpose;

/** A front node: asks the cache, scatters a miss over the index, and merges the answers. */
final class Front extends Node {
  private static final long serialVersionUID = 1;
  static final Port<Query> QUERY = Port.input("query", Query.class);
  static final Port<Query> HIT = Port.input("hit", Query.class);
  static final Port<Query> MISS = Port.input("miss", Query.class);
  static final Port<Query> RESULT = Port.input("result", Query.class);

  /** How a replica of each index partition is picked. */
  enum Selection {
    ROUND_ROBIN,
    RANDOM
  }

  /**
   * What all front nodes share.
   *
   * @param lookups an output for each cache node
   * @param writes an output for each cache partition
   * @param searches an output for each index node
   */
  record Plan(
      Tier tier,
      Distribution route,
      Distribution merge,
      Tier cache,
      List<Port<Query>> lookups,
      List<Port<Query>> writes,
      Tier index,
      Selection select,
      List<Port<Query>> searches,
      Scores scores)
      implements Serializable {}

  private final Plan plan;
  private final Long2DoubleOpenHashMap arrivals = new Long2DoubleOpenHashMap();
  private final Long2IntOpenHashMap results = new Long2IntOpenHashMap();
  private long cacheTurn;
  private long indexTurn;

  Front(Plan plan, int number) {
    super(plan.tier());
    this.plan = plan;
    this.cacheTurn = number;
    this.indexTurn = number;
  }

  @Override
  public List<Port<?>> ports() {
    List<Port<?>> ports = new ArrayList<>(List.of(QUERY, HIT, MISS, RESULT));
    List.of(plan.lookups(), plan.writes(), plan.searches()).forEach(ports::addAll);
    return ports;
  }

  @Override
  void receive(Bag inputs, Step step) {
    for (Query query : inputs.on(QUERY)) {
      askCache(query, step);
    }
    for (Query query : inputs.on(HIT)) {
      finish(query, work(plan.route(), Purpose.ROUTE_BACK, query, step), true, step);
    }
    for (Query query : inputs.on(MISS)) {
      scatter(query, step);
    }
    for (Query query : inputs.on(RESULT)) {
      gather(query, step);
    }
  }

  private void askCache(Query query, Step step) {
    arrivals.put(query.number(), step.time());
    int replica = Math.floorMod(cacheTurn++, plan.cache().replicas());
    Port<Query> node = plan.lookups().get(plan.cache().node(cachePartition(query), replica));
    sendAt(work(plan.route(), Purpose.ROUTE_IN, query, step), node, query);
  }

  private void scatter(Query query, Step step) {
    double routed = work(plan.route(), Purpose.ROUTE_BACK, query, step);
    Tier index = plan.index();
    int inTurn = Math.floorMod(indexTurn++, index.replicas());
    RandomStream random = step.random(Purpose.SELECT, query.number());
    for (int partition = 0; partition < index.partitions(); partition++) {
      int replica = plan.select() == Selection.RANDOM ? random.below(index.replicas()) : inTurn;
      sendAt(routed, plan.searches().get(index.node(partition, replica)), query);
    }
  }

  private void gather(Query query, Step step) {
    if (results.addTo(query.number(), 1) + 1 == plan.index().partitions()) {
      results.remove(query.number());
      double merged = work(plan.merge(), Purpose.MERGE, query, step);
      sendAt(merged, plan.writes().get(cachePartition(query)), query);
      finish(query, merged, false, step);
    }
  }

  private void finish(Query query, double end, boolean isHit, Step step) {
    plan.scores().record(step.gauges(), arrivals.remove(query.number()), end, isHit);
  }

  private double work(Distribution cost, int purpose, Query query, Step step) {
    return serve(cost.sample(step.random(purpose, query.number())), step);
  }

  private int cachePartition(Query query) {
    return (int) Math.multiplyHigh(query.key() >>> 1, 2L * plan.cache().partitions());
  }
}
