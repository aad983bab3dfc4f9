package org.stridesim.queueing.internal.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Group;
import org.stridesim.lp.Key;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Measured;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.network.Visit;
import org.stridesim.queueing.internal.simulation.layout.Lookahead;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.layout.Scales;
import org.stridesim.queueing.internal.simulation.layout.SubnetLayout;
import org.stridesim.queueing.internal.simulation.layout.Ties;
import org.stridesim.queueing.internal.simulation.measure.DeclaredMeasures;
import org.stridesim.queueing.internal.simulation.measure.Goal;
import org.stridesim.queueing.internal.simulation.measure.Instruments;
import org.stridesim.queueing.internal.simulation.measure.Prospects;
import org.stridesim.queueing.internal.simulation.measure.SystemProbes;
import org.stridesim.queueing.internal.simulation.node.Subnet;
import org.stridesim.queueing.internal.simulation.transit.Gate;
import org.stridesim.queueing.internal.simulation.transit.NetworkEvent;
import org.stridesim.queueing.internal.simulation.transit.Stop;
import org.stridesim.queueing.internal.simulation.transit.Wiring;

/** Describes a network's LPs, events and measures to the kernel. */
public final class Assembly {
  private final Network network;
  private final Reachability reach;
  private final Goal goal;
  private final SubnetLayout layout;
  private final @Nullable Ties ties;
  private final double end;
  private final int widestArc;
  private final Blueprint<NetworkEvent> blueprint;
  private final DeclaredMeasures catalogue;
  private final Instruments instruments;
  private final Prospects prospects;

  private Assembly(Setting scenario, Blueprint<NetworkEvent> blueprint) {
    this.network = Network.read(scenario);
    this.goal = Goal.read(scenario, network);
    // A misspelt key is the likelier cause of a gap in the routes, so it is looked for first.
    scenario.get("nodes").rejectUnread();
    scenario.get("classes").rejectUnread();
    this.reach = new Reachability(network, scenario);
    this.layout = new SubnetLayout(network, reach);
    this.ties = Ties.of(network, reach, layout);
    this.end =
        ties == null || ties.ticks() == null || Double.isInfinite(goal.duration())
            ? goal.duration()
            : ties.ticks().snap(goal.duration());
    this.widestArc = network.modes().flatMap(Mode::arcs).mapToInt(Mode.Arc::count).max().orElse(0);
    this.blueprint = blueprint;
    this.catalogue = new DeclaredMeasures(blueprint, network.classes(), end);
    this.prospects = new Prospects(network, reach);
    this.instruments = new Instruments(network, reach, prospects, catalogue, goal.requests());
  }

  /** Reads a scenario, and fills in the blueprint. */
  public static void define(Setting scenario, Blueprint<NetworkEvent> blueprint) {
    Assembly assembly = new Assembly(scenario, blueprint);
    assembly.reach.warnings().forEach(blueprint::warn);
    assembly.declareProcesses();
    assembly.instruments.finish();
    assembly.declareEnd();
  }

  private void declareProcesses() {
    List<Group> groups =
        layout.subnets().stream().map(nodes -> blueprint.group(title(nodes), 1, 1)).toList();
    Wiring wiring = wire(groups);
    for (int i = 0; i < groups.size(); i++) {
      List<Integer> nodes = List.copyOf(layout.subnets().get(i));
      blueprint.populate(groups.get(i), new SubnetFactory(wiring, nodes));
      declareStations(groups.get(i), nodes);
      if (nodes.stream()
          .anyMatch(
              node ->
                  type(node) == NetworkNode.Type.SOURCE
                      || type(node) == NetworkNode.Type.TRANSITION
                      || layout.hasJobsAtStart(node))) {
        blueprint.startWith(groups.get(i), NetworkEvent.START);
      }
    }
    blueprint.lookahead(new Lookahead(network, reach, layout).least());
  }

  /** A queue shares its LP's row of the results if it is the only station there. */
  private void declareStations(Group group, List<Integer> nodes) {
    List<NetworkNode> stations =
        nodes.stream().filter(node -> type(node).serves()).map(network.nodes()::get).toList();
    for (NetworkNode node : stations) {
      if (node.servers() != Network.UNLIMITED) {
        blueprint.station(
            group,
            stations.size() == 1 ? title(nodes) : node.name(),
            node.servers(),
            catalogue.behind(MeasuredQuantity.UTILIZATION.at(node.name())).get(0));
      }
    }
  }

  /** An LP is named after its first station. */
  private String title(List<Integer> nodes) {
    int first = nodes.stream().filter(node -> type(node).serves()).findFirst().orElse(nodes.get(0));
    return network.nodes().get(first).name() + (nodes.size() > 1 ? " +" + (nodes.size() - 1) : "");
  }

  private Wiring wire(List<Group> groups) {
    int[] regionOf = new int[network.nodes().size()];
    Arrays.fill(regionOf, -1);
    for (int region = 0; region < network.regions().size(); region++) {
      for (int node : network.regions().get(region).nodes()) {
        regionOf[node] = region;
      }
    }
    PlacedNode[] places = new PlacedNode[regionOf.length];
    @Nullable Stop[] portable = new Stop[places.length];
    for (int node = 0; node < places.length; node++) {
      places[node] = place(node, regionOf[node]);
      portable[node] =
          layout.seat(node).manner() == SubnetLayout.Manner.PORTABLE
              ? Subnet.stopFor(places[node])
              : null;
    }
    List<Integer> priorities = network.classes().stream().map(JobClass::priority).toList();
    return new Wiring(
        network,
        places,
        portable,
        network.regions().stream()
            .map(
                region ->
                    new Gate.Site(
                        region,
                        priorities,
                        instruments.forRegion(region),
                        boundedLoad(region.nodes())))
            .toList(),
        groups.stream().mapToInt(group -> group.address(0, 0)).toArray(),
        network.classes().stream().mapToInt(JobClass::reference).toArray(),
        instruments.system(),
        blueprint.longField(),
        blueprint.doubleField(),
        network.nodes().stream().anyMatch(node -> node.type().forks())
            ? blueprint.longField()
            : null,
        ties,
        Scales.of(network, reach));
  }

  private PlacedNode place(int index, int region) {
    NetworkNode node = network.nodes().get(index);
    SubnetLayout.Seat seat = layout.seat(index);
    List<Integer> priorities =
        network.classes().stream()
            .map(jobClass -> node.byPriority() ? jobClass.priority() : 0)
            .toList();
    List<Integer> descending =
        priorities.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    boolean isBooked =
        node.type() == NetworkNode.Type.QUEUE && seat.manner() == SubnetLayout.Manner.AHEAD;
    boolean canQueue =
        node.servers() != Network.UNLIMITED
            || node.type().synchronises()
            || node.type() == NetworkNode.Type.PLACE;
    return new PlacedNode(
        index,
        node,
        node.visits().toArray(Visit[]::new),
        priorities.stream().mapToInt(descending::indexOf).toArray(),
        region,
        seat,
        instruments.forNode(index, isBooked),
        canQueue ? boundedLoad(List.of(index)) : Network.UNLIMITED);
  }

  /** How many jobs can be at some nodes without any sign that they pile up. */
  private int boundedLoad(List<Integer> nodes) {
    NetworkNode first = network.nodes().get(nodes.get(0));
    long room =
        first.capacity() != Network.UNLIMITED
            ? first.capacity()
            : first.servers() != Network.UNLIMITED ? first.servers() : 0;
    room +=
        first.visits().stream()
            .mapToLong(Visit::capacity)
            .filter(own -> own != Network.UNLIMITED)
            .sum();
    long population = network.classes().stream().mapToLong(JobClass::population).sum();
    // Each job may turn into a batch of tokens, and so may the next to come.
    return prospects.isOpen(nodes)
        ? (int) Math.min(Network.UNLIMITED, room + population + (population + 1) * widestArc)
        : Network.UNLIMITED;
  }

  private void declareEnd() {
    if (Double.isFinite(end)) {
      blueprint.endAt(end);
    }
    if (Double.isNaN(goal.precision())) {
      blueprint.traces(
          (long) Math.max(1, completionRate() * goal.duration()), SystemProbes.COLUMNS);
      return;
    }
    blueprint.traces(goal.samples(), SystemProbes.COLUMNS);
    List<Measured> watched =
        goal.requests().stream()
            .flatMap(request -> instruments.behind(request).stream())
            .distinct()
            .toList();
    blueprint.stopAtPrecision(goal.precision(), goal.confidence(), goal.samples(), watched);
  }

  /**
   * A rough figure, from arrival rates, the slowest mode, and cycles with one visit to each node
   * and no wait.
   */
  private double completionRate() {
    double rate =
        network
            .modes()
            .map(Mode::delay)
            .filter(Objects::nonNull)
            .mapToDouble(delay -> 1 / delay.mean())
            .min()
            .orElse(0);
    double[] cycles = new double[network.classes().size()];
    for (int node = 0; node < network.nodes().size(); node++) {
      for (int jobClass : reach.classesAt(node)) {
        Service service = network.visit(node, jobClass).service();
        double mean = service == null ? 0 : service.mean();
        rate += type(node) == NetworkNode.Type.SOURCE && mean > 0 ? 1 / mean : 0;
        cycles[jobClass] += mean;
      }
    }
    for (int jobClass = 0; jobClass < cycles.length; jobClass++) {
      rate +=
          cycles[jobClass] > 0
              ? network.classes().get(jobClass).population() / cycles[jobClass]
              : 0;
    }
    return rate;
  }

  private NetworkNode.Type type(int node) {
    return network.nodes().get(node).type();
  }

  private record SubnetFactory(Wiring wiring, List<Integer> nodes)
      implements LogicalProcess.Factory<NetworkEvent> {
    @Override
    public LogicalProcess<NetworkEvent> create(Key key) {
      return new Subnet(wiring, nodes);
    }
  }
}
