package org.stridesim.wse;

import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;

/** A search cluster of front, cache and index services, fed with queries. */
public final class SearchModel implements Model<Step> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public Class<Step> kinds() {
    return Step.class;
  }

  @Override
  public void define(Setting scenario, Blueprint<Step> blueprint) {
    Workload workload = new Workload(scenario.get("workload"));
    Cluster cluster = Cluster.read(scenario, blueprint);
    // A log can take minutes to read, so a misspelt key is reported first.
    scenario.rejectUnread();
    long queries = workload.feed(cluster, scenario.get("precision").isPresent(), blueprint);

    blueprint.populate(cluster.front().nodes(), key -> new FrontNode(cluster, key.replica()));
    blueprint.populate(cluster.cache().nodes(), key -> new CacheNode(cluster, key.partition()));
    Policies policies = cluster.policies();
    blueprint.populate(
        cluster.index().nodes(),
        key ->
            policies == null
                ? new IndexNode(cluster, key.partition())
                : new PolicyIndexNode(cluster, policies, key));
    blueprint.lookahead(cluster.latency());
    blueprint.traces(queries, Measures.TRACE);
  }
}
