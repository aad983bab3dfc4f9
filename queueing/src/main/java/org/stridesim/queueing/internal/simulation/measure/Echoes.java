package org.stridesim.queueing.internal.simulation.measure;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.stridesim.lp.Label;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;

/** Finds a node's measures that would record the very same events as others, and so need not. */
final class Echoes {
  private Echoes() {}

  /** Each such measure, and the one that it repeats. */
  static Map<MeasuredQuantity, Label> of(Network network, Reachability reach, int node) {
    Map<MeasuredQuantity, Label> echoes = new EnumMap<>(MeasuredQuantity.class);
    NetworkNode.Type type = network.nodes().get(node).type();
    if (type == NetworkNode.Type.SINK && endsEveryJob(network, node)) {
      echoes.put(
          MeasuredQuantity.RESPONSE_TIME_PER_SINK,
          MeasuredQuantity.SYSTEM_RESPONSE_TIME.at("system"));
      echoes.put(
          MeasuredQuantity.THROUGHPUT_PER_SINK, MeasuredQuantity.SYSTEM_THROUGHPUT.at("system"));
    } else if (type.serves() && reach.senders(node).size() == 1) {
      int sender = reach.senders(node).iterator().next();
      if (getsAllAndOnly(network, reach, node, sender)) {
        echoes.put(
            MeasuredQuantity.ARRIVAL_RATE,
            MeasuredQuantity.THROUGHPUT.at(network.nodes().get(sender).name()));
      }
    }
    return echoes;
  }

  private static boolean endsEveryJob(Network network, int sink) {
    return !network.hasTransitions()
        && network.classes().stream().noneMatch(JobClass::isClosed)
        && network.nodes().stream()
            .allMatch(
                other ->
                    other.equals(network.nodes().get(sink))
                        || (other.type() != NetworkNode.Type.SINK && !other.type().forks()));
  }

  /** Whether a node's arrivals are exactly its sender's departures. */
  private static boolean getsAllAndOnly(Network network, Reachability reach, int node, int sender) {
    return reach.visitsAt(sender).stream()
            .allMatch(visit -> visit.onlyWay().equals(OptionalInt.of(node)))
        && network.classes().stream().noneMatch(jobClass -> jobClass.start().containsKey(node))
        && network.regions().stream().noneMatch(region -> region.nodes().contains(node));
  }
}
