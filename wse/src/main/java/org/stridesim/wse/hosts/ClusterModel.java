package org.stridesim.wse.hosts;

import java.util.List;
import java.util.Locale;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Description;
import org.stridesim.lp.Key;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.Workload;
import org.stridesim.wse.internal.ClusterDescription;
import org.stridesim.wse.internal.SearchPurpose;
import org.stridesim.wse.log.LogFiles;

/** Collections of shards and replicas on hosts, any of which coordinates a query. */
public final class ClusterModel implements Model<HostEvent> {
  /** Seconds. */
  private static final double SHORTEST_REPLAY = 10;

  /** How caches are at time 0. */
  private enum Start {
    WARM,
    COLD
  }

  @Override
  public String name() {
    return "search-cluster";
  }

  @Override
  public Class<HostEvent> kinds() {
    return HostEvent.class;
  }

  @Override
  public void define(Setting scenario, Blueprint<HostEvent> blueprint) {
    Workload workload = new Workload(scenario.get("workload"));
    Fleet fleet = Fleet.read(scenario, blueprint);
    boolean isWarm = scenario.get("caches").orElse("cold").choice(Start.class) == Start.WARM;
    // A log can take minutes to read, so a misspelt key is reported first.
    scenario.rejectUnread();
    Wire wire = Wire.declare(blueprint);
    long salt = (long) blueprint.random().select(SearchPurpose.DESTINATION, 0).below(1 << 30) << 24;
    Workload.Fed fed =
        workload.feed(
            new Reception(fleet, wire, salt),
            scenario.get("precision").isPresent(),
            LogFiles::ofCollections,
            blueprint);
    if (fed.log() != null && fed.seconds() < SHORTEST_REPLAY) {
      blueprint.warn(
          String.format(
              Locale.ROOT,
              "at this pace the log lasts %.2g s, too short for long queues to build up, so the"
                  + " figures may be too good; use a longer log",
              fed.seconds()));
    }
    Traffic traffic = new Traffic(fleet.collections(), fed, isWarm, blueprint);
    blueprint.populate(
        fleet.hosts(),
        new HostFactory(fleet, traffic, wire, HostMeasures.declare(fleet, blueprint)));
    blueprint.lookahead(fleet.latency());
    blueprint.traces(fed.count(), HostMeasures.TRACE);
  }

  private record HostFactory(Fleet fleet, Traffic traffic, Wire wire, HostMeasures measures)
      implements LogicalProcess.Factory<HostEvent> {
    @Override
    public LogicalProcess<HostEvent> create(Key key) {
      return new Host(fleet, traffic, wire, measures, key.replica());
    }
  }

  @Override
  public void describe(Setting scenario, Description description) {
    description.role(Description.Role.PARTIAL_RESULTS, "partial_rate");
    ClusterDescription.declareQueries(scenario, description);
    Workload.describe(scenario.get("workload"), description);
    Setting hosts = scenario.get("hosts");
    description.pace(hosts.get("speed"));
    List.of("down", "slow", "outages").forEach(key -> description.work(hosts.get(key)));
    description
        .size(hosts.get("count"), "host")
        .each(hosts.get("cores"))
        .down(hosts.get("down"))
        .laidOut(new Proposals(scenario));
  }
}
