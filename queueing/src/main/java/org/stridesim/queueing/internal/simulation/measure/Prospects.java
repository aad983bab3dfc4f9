package org.stridesim.queueing.internal.simulation.measure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stridesim.queueing.internal.network.Choice;
import org.stridesim.queueing.internal.network.Discipline;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Region;
import org.stridesim.queueing.internal.network.Routing;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.network.TaskSplit;
import org.stridesim.queueing.internal.network.Visit;
import org.stridesim.queueing.internal.network.WhenFull;

/** Tells what a long enough run would see from what the network's design keeps at 0. */
public final class Prospects {
  private final Network network;
  private final Reachability reach;
  private final Set<Integer> openChains = new HashSet<>();
  private final Set<Integer> firedChains = new HashSet<>();
  private final TokenProspects tokens;
  private final boolean hasForks;
  private final boolean hasChance;

  /** Finds which chains are open, and whether chance plays any part. */
  public Prospects(Network network, Reachability reach) {
    this.network = network;
    this.reach = reach;
    nodes()
        .filter(node -> node(node).type() == NetworkNode.Type.SOURCE)
        .forEach(node -> reach.classesAt(node).forEach(one -> openChains.add(reach.chainOf(one))));
    this.tokens = new TokenProspects(network, reach);
    tokens.made().forEach(jobClass -> openChains.add(reach.chainOf(jobClass)));
    tokens.given().forEach(jobClass -> firedChains.add(reach.chainOf(jobClass)));
    this.hasForks = nodes().anyMatch(node -> node(node).type().forks());
    // Immediate modes that compete are drawn by chance too.
    this.hasChance = hasForks || network.hasTransitions() || nodes().anyMatch(this::hasChance);
  }

  /** Whether jobs from a source, or that firings add, can come to any of some nodes. */
  public boolean isOpen(List<Integer> nodes) {
    return nodes.stream()
        .flatMap(node -> reach.classesAt(node).stream())
        .map(reach::chainOf)
        .anyMatch(openChains::contains);
  }

  /** Whether it is a Petri net in which no job can ever complete. */
  boolean isEndlessNet() {
    return network.hasTransitions()
        && !hasForks
        && network.classes().stream().noneMatch(JobClass::isClosed)
        && nodes().noneMatch(node -> node(node).type() == NetworkNode.Type.SINK)
        && network
            .modes()
            .allMatch(
                mode -> mode.takes().stream().allMatch(arc -> mode.given(arc.jobClass()) > 0));
  }

  boolean keepsFiring(Mode mode) {
    return tokens.keepsFiring(mode);
  }

  boolean inSystem(MeasuredQuantity quantity, int jobClass) {
    if (!recurs(jobClass)) {
      return false;
    } else if (quantity == MeasuredQuantity.SYSTEM_DROP_RATE) {
      return nodes().anyMatch(node -> drops(node, jobClass))
          || network.regions().stream()
              .anyMatch(region -> inRegion(MeasuredQuantity.DROP_RATE, region, jobClass));
    }
    int reference = network.classes().get(jobClass).reference();
    return tokens.ends(jobClass)
        || nodes()
            .filter(node -> node == reference || node(node).type() == NetworkNode.Type.SINK)
            .anyMatch(node -> reach.isSentWhole(node, jobClass));
  }

  boolean atNode(MeasuredQuantity quantity, int index, int jobClass) {
    NetworkNode node = node(index);
    Service service = network.visit(index, jobClass).service();
    if (node.type() == NetworkNode.Type.PLACE && quantity != MeasuredQuantity.DROP_RATE) {
      return switch (quantity) {
        case THROUGHPUT, ARRIVAL_RATE -> tokens.leave(index, jobClass);
        case NUMBER_OF_CUSTOMERS, RESPONSE_TIME, QUEUE_TIME -> tokens.linger(index, jobClass);
        default -> false;
      };
    }
    return recurs(jobClass)
        && (quantity == MeasuredQuantity.DROP_RATE || reach.arrives(index, jobClass))
        && switch (quantity) {
          case DROP_RATE -> drops(index, jobClass);
          case QUEUE_TIME ->
              node.type() == NetworkNode.Type.QUEUE
                  && !node.discipline().shares()
                  && (node.capacity() > node.servers()
                      || network.visit(index, jobClass).whenFull() != WhenFull.DROP)
                  && canExceed(List.of(index), node.servers());
          case THROUGHPUT, THROUGHPUT_PER_SINK -> !node.type().joins();
          case RESPONSE_TIME_PER_SINK -> node.type() == NetworkNode.Type.SINK;
          case ARRIVAL_RATE -> node.type().serves();
          case RESPONSE_TIME, NUMBER_OF_CUSTOMERS, UTILIZATION ->
              node.type().serves() && service != null && service.mean() > 0;
          default -> false;
        };
  }

  boolean inRegion(MeasuredQuantity quantity, Region region, int jobClass) {
    Region.Member member = region.members().get(jobClass);
    boolean fills =
        region.limits().stream()
            .filter(limit -> limit.classes().contains(jobClass))
            .anyMatch(
                limit ->
                    canExceed(region.nodes(), limit.jobs(), member.weight())
                        || canExceed(region.nodes(), limit.memory(), member.size()));
    return recurs(jobClass)
        && region.nodes().stream().anyMatch(node -> reach.arrives(node, jobClass))
        && switch (quantity) {
          case DROP_RATE -> fills && member.drops();
          case QUEUE_TIME -> fills && !member.drops();
          default ->
              quantity == MeasuredQuantity.THROUGHPUT || quantity == MeasuredQuantity.RESPONSE_TIME;
        };
  }

  /** Whether a class's jobs keep coming: an open one may have only those that it starts with. */
  private boolean recurs(int jobClass) {
    return hasChance
        && (network.classes().get(jobClass).isClosed()
            || openChains.contains(reach.chainOf(jobClass))
            || firedChains.contains(reach.chainOf(jobClass)));
  }

  private boolean drops(int node, int jobClass) {
    Visit visit = network.visit(node, jobClass);
    TaskSplit split = visit.split();
    boolean fills =
        visit.whenFull() == WhenFull.DROP
            && canExceed(List.of(node), Math.min(node(node).capacity(), visit.capacity()));
    boolean drawsNoTask =
        split != null && split.branches().stream().allMatch(branch -> branch.probability() < 1);
    return reach.isStranded(node, jobClass)
        || (reach.arrives(node, jobClass) && (fills || drawsNoTask));
  }

  private boolean canExceed(List<Integer> nodes, int limit) {
    return canExceed(nodes, limit, 1);
  }

  private boolean canExceed(List<Integer> nodes, int limit, int weight) {
    return limit != Network.UNLIMITED
        && (hasForks
            || isOpen(nodes)
            || weight * network.classes().stream().mapToLong(JobClass::population).sum() > limit);
  }

  /** Without chance, what a run has not seen is not waiting for a lucky draw. */
  private boolean hasChance(int node) {
    for (Visit visit : reach.visitsAt(node)) {
      Service service = visit.service();
      Routing routing = visit.routing();
      Choice switches = visit.switches();
      if ((service != null && service.mean() > 0 && !service.isFixed())
          || (routing != null && routing.isRandom() && routing.targets().size() > 1)
          || (switches != null && switches.size() > 1)
          || visit.discipline() == Discipline.RANDOM) {
        return true;
      }
    }
    return false;
  }

  private NetworkNode node(int index) {
    return network.nodes().get(index);
  }

  private IntStream nodes() {
    return IntStream.range(0, network.nodes().size());
  }
}
