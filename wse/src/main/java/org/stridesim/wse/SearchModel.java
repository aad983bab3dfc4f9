package org.stridesim.wse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Description;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Description.Unit;
import org.stridesim.lp.Key;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.internal.ClusterDescription;
import org.stridesim.wse.log.LogFiles;

/** A search cluster of front, cache and index services, fed with queries. */
public final class SearchModel implements Model<SearchEvent> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public Class<SearchEvent> kinds() {
    return SearchEvent.class;
  }

  @Override
  public void define(Setting scenario, Blueprint<SearchEvent> blueprint) {
    Workload workload = new Workload(scenario.get("workload"));
    Cluster cluster = Cluster.read(scenario, blueprint);
    // A log can take minutes to read, so a misspelt key is reported first.
    scenario.rejectUnread();
    long queries =
        workload
            .feed(cluster, scenario.get("precision").isPresent(), LogFiles::prepare, blueprint)
            .count();

    blueprint.populate(cluster.front().nodes(), new FrontFactory(cluster));
    blueprint.populate(cluster.cache().nodes(), new CacheFactory(cluster));
    blueprint.populate(cluster.index().nodes(), new IndexFactory(cluster, cluster.policies()));
    blueprint.lookahead(cluster.latency());
    blueprint.traces(queries, SearchMeasures.TRACE);
  }

  private record FrontFactory(Cluster cluster) implements LogicalProcess.Factory<SearchEvent> {
    @Override
    public LogicalProcess<SearchEvent> create(Key key) {
      return new FrontNode(cluster, key.replica());
    }
  }

  private record CacheFactory(Cluster cluster) implements LogicalProcess.Factory<SearchEvent> {
    @Override
    public LogicalProcess<SearchEvent> create(Key key) {
      return new CacheNode(cluster, key.partition());
    }
  }

  private record IndexFactory(Cluster cluster, @Nullable Policies policies)
      implements LogicalProcess.Factory<SearchEvent> {
    @Override
    public LogicalProcess<SearchEvent> create(Key key) {
      if (cluster.index().bundle().isSingle()) {
        return policies == null
            ? new IndexNode(cluster, key.partition())
            : new PolicyIndexNode(cluster, policies, key);
      }
      return policies == null
          ? new IndexBundle(cluster, key.partition())
          : new PolicyBundle(cluster, policies, key.partition());
    }
  }

  @Override
  public void describe(Setting scenario, Description description) {
    description.role(Role.PARTIAL_RESULTS, "partial_rate");
    description.role(Role.COMPLETENESS, "coverage");
    description.unit(Unit.FRACTION, "hedge_rate", "rejection_rate");
    Setting index = scenario.get("index");
    ClusterDescription.declare(scenario, description).down(index.get("down"));
    List.of("down", "slow", "outages", "pauses").forEach(key -> description.work(index.get(key)));
    Workload.describe(scenario.get("workload"), description);
  }
}
