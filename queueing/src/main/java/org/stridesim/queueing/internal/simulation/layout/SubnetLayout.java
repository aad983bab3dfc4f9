package org.stridesim.queueing.internal.simulation.layout;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stridesim.queueing.internal.network.Discipline;
import org.stridesim.queueing.internal.network.DisjointSets;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Routing;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.network.Visit;
import org.stridesim.queueing.internal.network.WhenFull;

/**
 * Groups nodes into LPs. Nodes share one where they share state: a region, a queue and the senders
 * that it blocks, a router and the nodes that it watches, a fork and its joins, a Petri net and
 * what feeds it at the instant of a firing.
 */
public final class SubnetLayout {
  /** How a node keeps time. */
  public enum Manner {
    /** It has no state, so whichever LP has the job runs it, however far ahead that is. */
    PORTABLE,
    /** It works out at once when a job will leave. */
    AHEAD,
    /** It acts only at the time of an event. */
    LIVE
  }

  /**
   * Where a node runs.
   *
   * @param home the number of its LP; -1 if it needs none
   * @param slot its place in that LP
   * @param isFed whether its LP is a source and a queue that this alone supplies, in time order
   */
  public record Seat(Manner manner, int home, int slot, boolean isFed) implements Serializable {
    /** Whether it can hand a job to a node with state by a call. */
    public boolean callsInto(Seat other) {
      return home == other.home && (manner == Manner.LIVE || isFed);
    }
  }

  /** Above this, a booked queue's sorted list of servers is slower than a heap of jobs. */
  private static final int MOST_BOOKED_SERVERS = 256;

  private final Network network;
  private final Reachability reach;
  private final DisjointSets groups;
  private final BitSet coupled = new BitSet();
  private final List<Seat> seats = new ArrayList<>();
  private final List<List<Integer>> subnets = new ArrayList<>();

  /** Gives every node a seat. */
  public SubnetLayout(Network network, Reachability reach) {
    this.network = network;
    this.reach = reach;
    int size = network.nodes().size();
    this.groups = new DisjointSets(size);
    network
        .regions()
        .forEach(region -> region.nodes().forEach(node -> couple(node, region.nodes().get(0))));
    IntStream.range(0, size).forEach(this::coupleWithPeers);
    coupleNets();
    List<Manner> manners = IntStream.range(0, size).mapToObj(this::mannerOf).toList();
    BitSet feeders = joinFeeders(manners);
    Map<Integer, Integer> homes = new HashMap<>();
    for (int node = 0; node < size; node++) {
      if (manners.get(node) == Manner.PORTABLE && !hasJobsAtStart(node)) {
        seats.add(new Seat(Manner.PORTABLE, -1, -1, false));
        continue;
      }
      int home = homes.computeIfAbsent(groups.find(node), group -> subnets.size());
      if (home == subnets.size()) {
        subnets.add(new ArrayList<>());
      }
      seats.add(new Seat(manners.get(node), home, subnets.get(home).size(), feeders.get(node)));
      subnets.get(home).add(node);
    }
  }

  /** Where a node runs. */
  public Seat seat(int node) {
    return seats.get(node);
  }

  /** The nodes of each LP. */
  public List<List<Integer>> subnets() {
    return subnets;
  }

  /** Whether any class has jobs at a node at time 0. */
  public boolean hasJobsAtStart(int node) {
    return network.classes().stream().anyMatch(jobClass -> jobClass.start().containsKey(node));
  }

  /** Whether a node can hold jobs that a router would count. */
  public static boolean isWatchable(NetworkNode node) {
    return node.type().serves()
        || node.type() == NetworkNode.Type.FORK
        || node.type() == NetworkNode.Type.PLACE;
  }

  private void coupleWithPeers(int index) {
    NetworkNode node = network.nodes().get(index);
    reach.forksOf(index).forEach(fork -> couple(index, fork));
    for (Routing routing : routings(index)) {
      if (routing.readsState()) {
        coupled.set(index);
        routing.targets().values().stream()
            .filter(target -> isWatchable(network.nodes().get(target)))
            .forEach(target -> couple(index, target));
      }
    }
    if (node.type() == NetworkNode.Type.SOURCE
        || (node.type() == NetworkNode.Type.QUEUE && !node.discipline().shares())) {
      reach.successors(index).stream()
          .filter(this::blocks)
          .forEach(target -> couple(index, target));
    }
  }

  /**
   * A firing waits for the jobs that reach a place at its instant. So the net's LP takes in the
   * nodes that pass jobs to it in no time, and those whose fixed times can end just then, unless
   * they send their jobs ahead.
   */
  private void coupleNets() {
    Deque<Integer> pending = new ArrayDeque<>();
    BitSet seen = new BitSet();
    for (int node = 0; node < network.nodes().size(); node++) {
      int own = node;
      network.nodes().get(node).modes().stream()
          .flatMap(Mode::conditions)
          .forEach(arc -> couple(own, arc.node()));
      if (network.nodes().get(node).type().isOfNet()) {
        coupled.set(node);
        seen.set(node);
        pending.add(node);
      }
    }
    while (!pending.isEmpty()) {
      int node = pending.remove();
      for (int sender : reach.senders(node)) {
        List<Service> services = reach.servicesAt(sender);
        boolean isInstant =
            network.nodes().get(sender).type().isOfNet()
                || services.isEmpty()
                || services.stream().anyMatch(service -> service.mean() == 0);
        if (isInstant
            || (services.stream().anyMatch(Service::repeats)
                && mannerOf(sender) != Manner.PORTABLE)) {
          couple(node, sender);
        }
        if (isInstant && !seen.get(sender)) {
          seen.set(sender);
          pending.add(sender);
        }
      }
    }
  }

  private boolean blocks(int node) {
    boolean isBounded = network.nodes().get(node).capacity() != Network.UNLIMITED;
    return reach.visitsAt(node).stream()
        .anyMatch(
            visit ->
                visit.whenFull() == WhenFull.BLOCK
                    && (isBounded || visit.capacity() != Network.UNLIMITED));
  }

  private void couple(int one, int other) {
    groups.unite(one, other);
    coupled.set(one);
    coupled.set(other);
  }

  private Manner mannerOf(int index) {
    NetworkNode node = network.nodes().get(index);
    if (coupled.get(index) || node.type().synchronises()) {
      return Manner.LIVE;
    }
    boolean routesAtRandom = routings(index).stream().allMatch(Routing::isRandom);
    List<Service> services = reach.servicesAt(index);
    if (node.type() == NetworkNode.Type.SOURCE) {
      return Manner.AHEAD;
    } else if (node.type() != NetworkNode.Type.QUEUE) {
      return routesAtRandom && services.stream().allMatch(Service::isIndependent)
          ? Manner.PORTABLE
          : Manner.LIVE;
    }
    boolean isPlain =
        node.capacity() == Network.UNLIMITED
            && node.servers() <= MOST_BOOKED_SERVERS
            && (!node.byPriority()
                || reach.classesAt(index).stream()
                        .map(jobClass -> network.classes().get(jobClass).priority())
                        .distinct()
                        .count()
                    <= 1)
            && reach.visitsAt(index).stream()
                .allMatch(visit -> visit.discipline() == Discipline.FCFS)
            && services.stream().noneMatch(Service::isLoadDependent);
    // Turns are taken in the order of departure, which is that of arrival only with one server.
    return isPlain && (routesAtRandom || node.servers() == 1) ? Manner.AHEAD : Manner.LIVE;
  }

  /** Moves each source into the LP of a booked queue that gets all its jobs, and no others. */
  private BitSet joinFeeders(List<Manner> manners) {

    BitSet feeders = new BitSet();
    for (int node = 0; node < manners.size(); node++) {
      if (network.nodes().get(node).type() == NetworkNode.Type.SOURCE
          && reach.successors(node).size() == 1) {
        int queue = reach.successors(node).iterator().next();
        if (manners.get(queue) == Manner.AHEAD
            && reach.senders(queue).size() == 1
            && !hasJobsAtStart(queue)) {
          groups.unite(node, queue);
          feeders.set(node);
          feeders.set(queue);
        }
      }
    }
    return feeders;
  }

  private List<Routing> routings(int node) {
    return reach.visitsAt(node).stream().map(Visit::routing).filter(Objects::nonNull).toList();
  }
}
