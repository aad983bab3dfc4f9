package org.stridesim.queueing.internal.simulation.layout;

import java.io.Serializable;
import java.util.Locale;
import org.stridesim.lp.Ending;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Service;

/**
 * The extremes of a network's times, which the clock and the memory must hold.
 *
 * @param inflow jobs per second from all sources, and from modes that take no token
 * @param shortest the least mean service time that is not 0, in seconds
 * @param quickest the name of its node
 */
public record Scales(double inflow, double shortest, String quickest) implements Serializable {
  /** A time of fewer of the clock's steps than this can be wrong by more than 0.5%. */
  private static final int FEWEST_STEPS = 100;

  /** Finds them from the mean times of the classes that come to each node. */
  public static Scales of(Network network, Reachability reach) {
    double inflow = 0;
    double shortest = Double.POSITIVE_INFINITY;
    String quickest = "";
    for (int index = 0; index < network.nodes().size(); index++) {
      NetworkNode node = network.nodes().get(index);
      for (int jobClass : reach.classesAt(index)) {
        Service service = network.visit(index, jobClass).service();
        double mean = service == null ? 0 : service.mean();
        if (mean > 0 && node.type() == NetworkNode.Type.SOURCE) {
          inflow += 1 / mean;
        } else if (mean > 0 && mean < shortest) {
          shortest = mean;
          quickest = node.name();
        }
      }
      for (Mode mode : node.modes()) {
        double mean = mode.delay() == null ? 0 : mode.delay().mean();
        if (mean > 0 && mean < shortest) {
          shortest = mean;
          quickest = node.name();
        }
        if (mean > 0 && mode.takes().isEmpty()) {
          inflow += mode.servers() / mean;
        }
      }
    }
    return new Scales(inflow, shortest, quickest);
  }

  /** Warns if the clock has outgrown a service time. The results may show only a 0 for it. */
  public void checkClock(Ending ending) {
    if (shortest < FEWEST_STEPS * Math.ulp(ending.time())) {
      ending.warn(
          String.format(
              Locale.ROOT,
              "at t=%.3g s the clock moves in steps of %.2g s, which are too coarse for the service"
                  + " of %.3g s at '%s', so its times are rounded, perhaps to 0; set a 'duration'"
                  + " below %.1g s, or a service of 0s if it does not matter",
              ending.time(),
              Math.ulp(ending.time()),
              shortest,
              quickest,
              shortest / (2 * FEWEST_STEPS * Math.ulp(1.0))));
    }
  }
}
