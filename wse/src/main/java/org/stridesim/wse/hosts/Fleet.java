package org.stridesim.wse.hosts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Group;
import org.stridesim.lp.Utilization;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.Incidents;
import org.stridesim.wse.Selection;

/**
 * The hosts that a scenario describes, and the collections on them.
 *
 * @param threads how many shard requests a host works on at once
 * @param untimed the work that follows each request, outside its time
 * @param latency the seconds that a message takes between two hosts
 * @param outages for each collection, when its replicas cannot be asked
 */
record Fleet(
    Group hosts,
    Utilization cores,
    double speed,
    Drift drift,
    int threads,
    Distribution untimed,
    Selection select,
    Incidents incidents,
    double latency,
    List<Corpus> collections,
    List<Incidents> outages)
    implements Serializable {
  private static final int MOST = 1_000_000;

  static Fleet read(Setting scenario, Blueprint<HostEvent> blueprint) {
    Setting keys = scenario.get("hosts");
    int count = (int) keys.get("count").wholeNumber(1, MOST);
    Group hosts = blueprint.group("host", 1, count);

    List<Corpus> collections = collections(scenario.get("collections"), count, blueprint);
    Incidents incidents = Incidents.ofHosts(keys, down -> Losses.worst(collections, count, down));
    Setting threads = keys.get("threads");
    return new Fleet(
        hosts,
        blueprint.utilization(hosts, (int) keys.get("cores").orElse("1").wholeNumber(1, MOST)),
        Corpus.within(keys.get("speed").orElse("1"), 0.001, 1e6),
        Drift.read(keys.get("drift")),
        threads.isPresent() ? threads.count(1) : Integer.MAX_VALUE,
        Distribution.of(keys.get("untimed").orElse("0ms")),
        keys.get("select").orElse("random").choice(Selection.class),
        incidents,
        scenario.get("network").get("latency").orElse("0.1ms").duration(),
        collections,
        collections.stream().map(one -> outagesOf(one.layout(), incidents)).toList());
  }

  private static Incidents outagesOf(Layout layout, Incidents incidents) {
    return incidents.ofReplicasOn(
        IntStream.range(0, layout.shards()).mapToObj(layout::hostsOf).toArray(int[][]::new),
        layout.replicas());
  }

  private static List<Corpus> collections(Setting all, int hosts, Blueprint<HostEvent> blueprint) {
    if (all.keys().isEmpty()) {
      throw all.error("needs a collection, such as {products: {shards: 4, search: exp(20ms)}}");
    }
    List<Corpus> collections = new ArrayList<>();
    int placed = 0;
    for (String name : all.keys()) {
      Layout layout = Layout.read(all.get(name), hosts, placed, blueprint::note);
      collections.add(Corpus.read(name, all.get(name), layout));
      placed = (placed + layout.shards() * layout.replicas()) % hosts;
    }
    long used =
        collections.stream()
            .map(Corpus::layout)
            .flatMapToInt(
                one ->
                    IntStream.range(0, one.shards())
                        .flatMap(shard -> IntStream.of(one.hostsOf(shard))))
            .distinct()
            .count();
    if (used < hosts) {
      blueprint.warn(
          "only "
              + used
              + " of the "
              + hosts
              + " hosts hold a replica, and the others just coordinate; raise a collection's"
              + " 'shards' or 'replicas'");
    }
    return List.copyOf(collections);
  }

  int size() {
    return hosts.replicas();
  }

  int address(int host) {
    return hosts.address(0, host);
  }

  /** When a message that is sent now reaches a host. */
  double arrival(int from, int to, double now) {
    return from == to ? now : now + latency;
  }
}
