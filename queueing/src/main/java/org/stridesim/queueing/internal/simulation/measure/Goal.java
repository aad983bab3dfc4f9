package org.stridesim.queueing.internal.simulation.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Names;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;

/**
 * How long a run goes on.
 *
 * @param duration model time at which it ends at the latest; infinite if none is given
 * @param precision the half-width at which it ends; 0 to take all the samples, NaN to run on
 * @param requests the measures that decide
 */
public record Goal(
    double duration, double precision, double confidence, long samples, List<Request> requests) {
  /**
   * A measure that a scenario names.
   *
   * @param jobClass -1 unless it is of one class
   * @param part the name of that class, or of one mode; null for all
   */
  public record Request(
      MeasuredQuantity quantity, String scope, int jobClass, @Nullable String part) {
    Request(MeasuredQuantity quantity, String scope) {
      this(quantity, scope, -1, null);
    }
  }

  /**
   * Reads {@code duration}, {@code precision}, {@code confidence}, the samples and {@code
   * measures}.
   */
  public static Goal read(Setting scenario, Network network) {
    Setting durationKey = scenario.get("duration");
    double duration = durationKey.isPresent() ? durationKey.duration() : Double.POSITIVE_INFINITY;
    if (duration == 0) {
      throw durationKey.error("must be above 0, such as 1h");
    }
    Setting confidence = scenario.get("confidence").orElse("95%");
    if (confidence.fraction() < 0.5 || confidence.fraction() == 1) {
      throw confidence.error("must be at least 50% and below 100%, such as 99%");
    }
    Setting exactly = scenario.get("samples");
    Setting atMost = scenario.get("max_samples");
    if (exactly.isPresent() && atMost.isPresent()) {
      throw exactly.error("cannot stand beside 'max_samples'; keep one");
    }
    Setting precision = scenario.get("precision");
    boolean runsOn = durationKey.isPresent() && !atMost.isPresent() && !precision.isPresent();
    return new Goal(
        duration,
        exactly.isPresent() ? 0 : runsOn ? Double.NaN : precision.orElse("1%").fraction(),
        confidence.fraction(),
        exactly.isPresent() || atMost.isPresent()
            ? (exactly.isPresent() ? exactly : atMost).wholeNumber(1, Long.MAX_VALUE)
            : 5_000_000,
        requests(scenario, network));
  }

  private static List<Request> requests(Setting scenario, Network network) {
    Setting measures = scenario.get("measures");
    if (!measures.isPresent() || measures.items().isEmpty()) {
      return network.hasTransitions() ? usualForNets(network) : usual(network);
    }
    Names classes = Names.of("class", scenario.get("classes"));
    Names nodes = Names.of("node", scenario.get("nodes"));
    List<Request> requests = new ArrayList<>();
    for (Setting item : measures.items()) {
      MeasuredQuantity quantity = item.get("name").choice(MeasuredQuantity.class);
      if (quantity == MeasuredQuantity.FIRING_THROUGHPUT) {
        requests.add(firings(item, network.nodes().get(nodes.find(item.get("at"))), scenario));
        continue;
      }
      String scope = quantity.isOfSystem() ? "system" : item.get("at").text();
      if (!quantity.isOfSystem() && !scenario.get("regions").keys().contains(scope)) {
        nodes.find(item.get("at"));
      }
      Setting jobClass = item.get("class");
      requests.add(
          jobClass.isPresent()
              ? new Request(quantity, scope, classes.find(jobClass), jobClass.text())
              : new Request(quantity, scope));
    }
    return List.copyOf(requests);
  }

  private static Request firings(Setting item, NetworkNode node, Setting scenario) {
    if (node.modes().isEmpty()) {
      throw item.get("at").error("only a transition fires; name one, or measure 'throughput'");
    }
    Setting mode = item.get("mode");
    if (mode.isPresent()) {
      Names.of("mode", scenario.get("nodes").get(node.name()).get("modes")).find(mode);
    }
    return new Request(
        MeasuredQuantity.FIRING_THROUGHPUT, node.name(), -1, mode.isPresent() ? mode.text() : null);
  }

  private static List<Request> usual(Network network) {
    List<Request> requests = new ArrayList<>();
    requests.add(new Request(MeasuredQuantity.SYSTEM_THROUGHPUT, "system"));
    requests.add(new Request(MeasuredQuantity.SYSTEM_RESPONSE_TIME, "system"));
    for (int i = 0; i < network.classes().size(); i++) {
      requests.add(
          new Request(
              MeasuredQuantity.SYSTEM_RESPONSE_TIME, "system", i, network.classes().get(i).name()));
    }
    return List.copyOf(requests);
  }

  /** Tokens need never complete anything, so the system's measures may have nothing to say. */
  private static List<Request> usualForNets(Network network) {
    List<Request> requests = new ArrayList<>();
    for (NetworkNode node : network.nodes()) {
      if (node.type() == NetworkNode.Type.TRANSITION) {
        requests.add(new Request(MeasuredQuantity.FIRING_THROUGHPUT, node.name()));
      } else if (node.type() == NetworkNode.Type.PLACE || node.type().serves()) {
        requests.add(new Request(MeasuredQuantity.NUMBER_OF_CUSTOMERS, node.name()));
      }
    }
    return List.copyOf(requests);
  }
}
