package org.stridesim.queueing.internal.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Translates one node, which JMT defines by its input, service and output sections. */
final class NodeTranslation {

  private final Element node;
  private final NodeKeys keys;
  private final RoutingTranslation outputs;

  /** Routers that stand in for routing that switches class on the way, by name. */
  private final Map<String, Keys> detours = new LinkedHashMap<>();

  NodeTranslation(Element node, List<String> classes, RoutingTranslation outputs) {
    this.node = node;
    this.keys = new NodeKeys(node, classes);
    this.outputs = outputs;
  }

  /** The node's keys. */
  Keys translate() {
    List<Section> sections = node.all("section").stream().map(Section::new).toList();
    if (!sections.isEmpty() && sections.get(0).kind().equals("JobSink")) {
      return keys.shared().put("type", "sink");
    } else if (sections.size() != 3) {
      throw node.damaged("'" + node.name() + "' has " + sections.size() + " sections, not 3");
    }
    String type = typeOf(sections.get(0), sections.get(1), sections.get(2));
    if (type.equals("transition")) {
      Keys transition =
          new TransitionTranslation(node, keys.classes())
              .translate(sections.get(0), sections.get(1), sections.get(2));
      sections.forEach(section -> section.rejectRest(node.name()));
      return transition;
    } else if (!type.equals("queue")) {
      keys.shared().put("type", type);
    }
    new InputTranslation(keys).translate(sections.get(0), type, sections.get(1));
    new ServiceTranslation(keys, outputs).translate(sections.get(1));
    if (!type.equals("place")) {
      new OutputTranslation(keys, outputs, detours).translate(sections.get(2), type);
    }
    sections.stream()
        .filter(section -> !section.kind().equals("LogTunnel"))
        .forEach(section -> section.rejectRest(node.name()));
    return keys.merged();
  }

  Map<String, Keys> detours() {
    return detours;
  }

  private String typeOf(Section input, Section service, Section output) {
    String kinds = input.kind() + " " + service.kind() + " " + output.kind();
    return switch (kinds) {
      case "RandomSource ServiceTunnel Router" -> "source";
      case "Queue Server Router", "Queue PSServer Router", "Queue PreemptiveServer Router" ->
          "queue";
      case "Queue Delay Router" -> "delay";
      case "Queue ServiceTunnel Router", "Queue ClassSwitch Router", "Queue LogTunnel Router" ->
          "router";
      case "Queue ServiceTunnel Fork" -> "fork";
      case "Join ServiceTunnel Router" -> "join";
      case "Join ServiceTunnel Fork" -> "scaler";
      case "Semaphore ServiceTunnel Router" -> "semaphore";
      case "Storage ServiceTunnel Linkage" -> "place";
      case "Enabling Timing Firing" -> "transition";
      default ->
          throw node.unsupported(
              "'" + node.name() + "', a node of the sections " + kinds.replace(" ", ", "));
    };
  }
}
