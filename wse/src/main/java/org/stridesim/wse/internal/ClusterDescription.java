package org.stridesim.wse.internal;

import org.stridesim.lp.Description;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Description.Unit;
import org.stridesim.lp.scenario.Setting;

/** What the metrics and keys mean that the models of a search cluster share. */
public final class ClusterDescription {
  private ClusterDescription() {}

  /** Declares those of the queries, whatever serves them. */
  public static void declareQueries(Setting scenario, Description description) {
    description.role(Role.RESPONSE_TIME, "response_time");
    description.role(Role.THROUGHPUT, "throughput");
    description.unit(Unit.FRACTION, "cache_hit_rate");
    description.unit(Unit.NONE, "queries", "cache_hits");
    description.work(scenario.get("workload"));
    description.load(scenario.get("workload").get("rate"));
  }

  /** Declares those and the tiers', and returns the size of the index. */
  public static Description.Size declare(Setting scenario, Description description) {
    declareQueries(scenario, description);
    Setting index = scenario.get("index");
    description.tie(
        index.get("partitions"),
        index.get("service"),
        "index.service is one shard's work and does not grow as shards get fewer, so fewer shards"
            + " mean a smaller index");

    Setting front = scenario.get("front");
    description.size(front.get("replicas"), "front").each(front.get("cores"));
    sharded(scenario.get("cache"), description);
    return sharded(index, description);
  }

  private static Description.Size sharded(Setting service, Description description) {
    return description
        .size(service.get("replicas"), service.path())
        .times(service.get("partitions"))
        .each(service.get("cores"));
  }
}
