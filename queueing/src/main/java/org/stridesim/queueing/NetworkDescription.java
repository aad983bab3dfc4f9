package org.stridesim.queueing;

import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.Description;
import org.stridesim.lp.Description.Place;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Description.Unit;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.TimingReader;

/** What a network's metrics and keys mean. */
final class NetworkDescription {
  private NetworkDescription() {}

  static void declare(Setting scenario, Description description) {
    for (MeasuredQuantity quantity : MeasuredQuantity.values()) {
      declare(quantity, description);
    }
    description.closedLoop();
    description.work(scenario.get("classes"));
    Setting nodes = scenario.get("nodes");
    nodes.keys().forEach(name -> declareNode(name, nodes.get(name), description));
  }

  private static void declare(MeasuredQuantity quantity, Description description) {
    String name = quantity.metric();
    switch (quantity) {
      case SYSTEM_RESPONSE_TIME, RESPONSE_TIME -> description.role(Role.RESPONSE_TIME, name);
      case SYSTEM_THROUGHPUT, THROUGHPUT -> description.role(Role.THROUGHPUT, name);
      case ARRIVAL_RATE -> description.role(Role.ARRIVAL_RATE, name);
      case UTILIZATION -> description.role(Role.UTILIZATION, name);
      case QUEUE_TIME, RESIDENCE_TIME, RESPONSE_TIME_PER_SINK, FORK_JOIN_RESPONSE_TIME ->
          description.unit(Unit.SECONDS, name);
      case SYSTEM_DROP_RATE, DROP_RATE -> description.role(Role.DROP_RATE, name);
      case THROUGHPUT_PER_SINK, FIRING_THROUGHPUT -> description.unit(Unit.PER_SECOND, name);
      default -> description.unit(Unit.NONE, name);
    }
    if (quantity.isOfSystem()) {
      description.alias(name, name.substring("system_".length()));
    }
  }

  private static void declareNode(String name, Setting node, Description description) {
    Setting type = node.get("type");
    List<Setting> classes = childrenOf(node.get("classes"));
    List<Setting> parts = new ArrayList<>(List.of(node));
    parts.addAll(classes);
    if (!type.isPresent() || type.is("queue")) {
      description.size(node.get("servers"), name);
    } else if (type.is("delay")) {
      description.place(name, Place.UNLIMITED);
    } else if (type.is("source")) {
      declareLoad(node, parts, description);
    } else if (type.is("transition")) {
      declareArcs(node, description);
    } else {
      parts.forEach(part -> declareTasks(part, description));
    }
    if (type.is("join")) {
      description.place(name, Place.PASSIVE);
    }
    parts.forEach(part -> description.factor(part.get("speed")));
  }

  /** A source with a distribution of gaps has no rate to scale, so its speed stands for all. */
  private static void declareLoad(Setting source, List<Setting> parts, Description description) {
    List<Setting> arrivals =
        parts.stream().map(part -> part.get("arrivals")).filter(Setting::isPresent).toList();
    if (arrivals.stream().allMatch(TimingReader::isRate)) {
      arrivals.forEach(description::load);
      return;
    }
    for (Setting part : parts) {
      boolean inherits = !part.path().equals(source.path()) && source.get("arrivals").isPresent();
      if (part.get("speed").isPresent() || (part.get("arrivals").isPresent() && !inherits)) {
        description.load(part.get("speed"));
      }
    }
  }

  /** The tasks that a fork makes, and that a join awaits. */
  private static void declareTasks(Setting part, Description description) {
    List.of("tasks", "subset", "quorum", "guard").forEach(key -> description.work(part.get(key)));
    for (Setting branch : childrenOf(part.get("to"))) {
      if (branch.isMapping()) {
        List.of("tasks", "emit").forEach(key -> description.work(branch.get(key)));
      }
    }
  }

  /** The tokens that a transition moves. */
  private static void declareArcs(Setting transition, Description description) {
    List<Setting> modes = new ArrayList<>(List.of(transition));
    modes.addAll(childrenOf(transition.get("modes")));
    for (Setting mode : modes) {
      List.of("takes", "gives").forEach(key -> description.work(mode.get(key)));
    }
  }

  private static List<Setting> childrenOf(Setting mapping) {
    return mapping.isMapping() ? mapping.keys().stream().map(mapping::get).toList() : List.of();
  }
}
