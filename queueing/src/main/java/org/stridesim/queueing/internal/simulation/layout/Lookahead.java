package org.stridesim.queueing.internal.simulation.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Visit;

/** Finds how long a job is sure to take between two LPs, from constant service times. */
public record Lookahead(Network network, Reachability reach, SubnetLayout layout) {
  /**
   * Nets that never meet may have any lookahead. This many of the shortest time make a good step.
   */
  private static final double APART = 10_000;

  /** In seconds; 0 unless every way from one LP to another passes a constant time. */
  public double least() {
    double least = layout.subnets().size() == 1 ? Double.POSITIVE_INFINITY : betweenSubnets();
    if (Double.isFinite(least)) {
      return least;
    }
    double shortest = Scales.of(network, reach).shortest();
    return !network.hasTransitions() ? 0 : Double.isFinite(APART * shortest) ? APART * shortest : 1;
  }

  private double betweenSubnets() {
    if (network.nodes().stream().anyMatch(node -> node.type().forks())) {
      // A task that is lost tells its fork at once.
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (List<Integer> subnet : layout.subnets()) {
      for (int node : subnet) {
        least = Math.min(least, from(node));
      }
    }
    return least;
  }

  /**
   * Follows jobs through portable nodes. A way counts for its longest constant and not their sum,
   * which rounding could leave a little short.
   */
  private double from(int start) {
    double least = Double.POSITIVE_INFINITY;
    Map<Integer, Double> sureDelay = new HashMap<>(Map.of(start, constantAt(start)));
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      int node = pending.remove();
      double delay = Objects.requireNonNull(sureDelay.get(node));
      for (int next : reach.successors(node)) {
        SubnetLayout.Seat seat = layout.seat(next);
        if (seat.manner() != SubnetLayout.Manner.PORTABLE) {
          least = seat.home() == layout.seat(start).home() ? least : Math.min(least, delay);
        } else if (Math.max(delay, constantAt(next))
            < sureDelay.getOrDefault(next, Double.POSITIVE_INFINITY)) {
          sureDelay.put(next, Math.max(delay, constantAt(next)));
          pending.add(next);
        }
      }
    }
    return least;
  }

  /** The least time that a node adds between the event that brings a job and its departure. */
  private double constantAt(int node) {
    if (layout.seat(node).manner() == SubnetLayout.Manner.LIVE
        || !network.nodes().get(node).type().serves()) {
      return 0;
    }
    return reach.visitsAt(node).stream()
        .map(Visit::service)
        .mapToDouble(service -> service != null && service.isConstant() ? service.mean() : 0)
        .min()
        .orElse(0);
  }
}
