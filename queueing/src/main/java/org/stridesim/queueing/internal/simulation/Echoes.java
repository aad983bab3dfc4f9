package org.stridesim.queueing.internal.simulation;

import java.util.EnumMap;
import java.util.Map;
import org.stridesim.lp.Label;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.Node;
import org.stridesim.queueing.internal.network.Reach;

/** Finds a node's measures that would record the very same events as others, and so need not. */
final class Echoes {
  private Echoes() {}

  /** Each such measure, and the one that it repeats. */
  static Map<Quantity, Label> of(Network network, Reach reach, int node) {
    Map<Quantity, Label> echoes = new EnumMap<>(Quantity.class);
    Node.Type type = network.nodes().get(node).type();
    if (type == Node.Type.SINK && endsEveryJob(network, node)) {
      echoes.put(Quantity.RESPONSE_TIME_PER_SINK, Quantity.SYSTEM_RESPONSE_TIME.at("system"));
      echoes.put(Quantity.THROUGHPUT_PER_SINK, Quantity.SYSTEM_THROUGHPUT.at("system"));
    } else if (type.serves() && reach.senders(node).size() == 1) {
      int sender = reach.senders(node).iterator().next();
      if (getsAllAndOnly(network, reach, node, sender)) {
        echoes.put(
            Quantity.ARRIVAL_RATE, Quantity.THROUGHPUT.at(network.nodes().get(sender).name()));
      }
    }
    return echoes;
  }

  private static boolean endsEveryJob(Network network, int sink) {
    return network.classes().stream().noneMatch(JobClass::isClosed)
        && network.nodes().stream()
            .allMatch(
                other ->
                    other.equals(network.nodes().get(sink))
                        || (other.type() != Node.Type.SINK && !other.type().forks()));
  }

  /** Whether a node's arrivals are exactly its sender's departures. */
  private static boolean getsAllAndOnly(Network network, Reach reach, int node, int sender) {
    return reach.classesAt(sender).stream()
            .allMatch(jobClass -> Exit.onlyWayOf(network.visit(sender, jobClass)) == node)
        && network.classes().stream().noneMatch(jobClass -> jobClass.start().containsKey(node))
        && network.regions().stream().noneMatch(region -> region.nodes().contains(node));
  }
}
