package org.stridesim.queueing.internal.jmt;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.queueing.internal.network.Network;

/** Translates a JMT file into a scenario whose errors name that file's lines. */
public final class ModelTranslation {

  private final Element sim;
  private final Optional<Element> whatIf;
  private final Consumer<String> warnings;

  private ModelTranslation(Element root, Consumer<String> warnings) {
    this.sim =
        root.tag().equals("sim")
            ? root
            : root.all("sim").stream().findFirst().orElseThrow(() -> root.error(notAModel(root)));
    this.whatIf = WhatIf.in(root);
    this.warnings = warnings;
  }

  /** Reads a file. */
  public static Scenario of(Path file, Consumer<String> warnings) {
    Element root = XmlReader.read(file);
    return root.tag().equals("model")
        ? JmvaTranslation.of(root, warnings)
        : new ModelTranslation(root, warnings).scenario();
  }

  private static String notAModel(Element root) {
    return switch (root.tag()) {
      case "solutions" -> "this holds JMT's results, not a model; name the model's own file";
      case "pnml" -> "Stride does not read PNML; import the net into JSIMgraph and save it there";
      default ->
          "this is not a JMT model, for it has no <sim>; name a file that JSIMgraph or JMVA saved";
    };
  }

  private Scenario scenario() {
    sim.allowOnly("userClass", "node", "measure", "connection", "blockingRegion", "preload");
    NodeKeys.checkSize(sim, sim.all("userClass").size(), sim.all("node").size());
    Keys nodes = nodes();
    Keys keys = new Keys(sim).put("model", "queueing");
    if (!sim.optional("seed").isEmpty()) {
      keys.put("seed", sim.exactly("seed"));
    }
    keys.put("classes", byName("userClass", this::jobClass)).put("nodes", nodes);
    keys.putUnlessEmpty("regions", byName("blockingRegion", RegionTranslation::of));
    keys.putAll(Stopping.of(sim, warnings));
    if (whatIf.isPresent()) {
      Network network = Network.read(keys.toScenario().root());
      SweepPoints.addTo(keys, whatIf.get(), () -> WhatIf.sweep(whatIf.get(), network), warnings);
    }
    return keys.toScenario();
  }

  private Keys nodes() {
    List<String> classes =
        sim.all("userClass").stream().map(jobClass -> jobClass.required("name")).toList();
    Map<String, Set<String>> links = new HashMap<>();
    for (Element connection : sim.all("connection")) {
      links
          .computeIfAbsent(connection.required("source"), source -> new LinkedHashSet<>())
          .add(connection.required("target"));
    }
    Keys detours = new Keys(sim);
    Keys nodes =
        byName(
            "node",
            node -> {
              RoutingTranslation outputs =
                  new RoutingTranslation(
                      List.copyOf(links.getOrDefault(node.name(), Set.of())), warnings);
              NodeTranslation translation = new NodeTranslation(node, classes, outputs);
              Keys keys = translation.translate();
              if (!translation.detours().isEmpty() && isInRegion(node)) {
                throw node.unsupported(
                    "class-switch routing inside a region, as at '" + node.name() + "'");
              }
              translation.detours().forEach(detours::put);
              return keys;
            });
    Set<String> places = nodesWith("Storage");
    Set<String> transitions = nodesWith("Enabling");
    for (Element connection : sim.all("connection")) {
      for (String end : List.of(connection.required("source"), connection.required("target"))) {
        if (!nodes.has(end)) {
          throw connection.error(
              "there is no node '" + end + "'; add it, or delete this connection");
        }
      }
      if (places.contains(connection.required("source"))
          && !transitions.contains(connection.required("target"))) {
        throw connection.unsupported(
            "a place that feeds '" + connection.required("target") + "', which is no transition");
      }
    }
    return nodes.putAll(detours);
  }

  private boolean isInRegion(Element node) {
    return sim.all("blockingRegion").stream()
        .flatMap(region -> region.all("regionNode").stream())
        .anyMatch(member -> member.optional("nodeName").equals(node.name()));
  }

  private Keys jobClass(Element jobClass) {
    Keys keys = new Keys(jobClass);
    Map<String, Long> start = preloadOf(jobClass.name());
    if (jobClass.required("type").equals("closed")) {
      long customers = Math.round(jobClass.number("customers", 0));
      long placed = start.values().stream().mapToLong(count -> count).sum();
      if (placed != customers && placed > 0) {
        warnings.accept(
            jobClass.at(
                "the class '"
                    + jobClass.name()
                    + "' has "
                    + customers
                    + " customers, but the preload places "
                    + placed
                    + "; as in JMT, the preload counts"));
      }
      keys.put("population", placed > 0 ? placed : customers)
          .put("reference", jobClass.required("referenceSource"));
      start.remove(jobClass.required("referenceSource"));
      // A net's marking is part of its design, unlike where the jobs of queues start.
      if (whatIf.filter(WhatIf::variesPopulations).isPresent() && nodesWith("Storage").isEmpty()) {
        start.clear();
      }
    }
    Keys places = new Keys(jobClass);
    start.forEach(places::put);
    keys.putUnlessEmpty("start", places);
    return jobClass.number("priority", 0) == 0
        ? keys
        : keys.put("priority", jobClass.number("priority", 0));
  }

  private Map<String, Long> preloadOf(String jobClass) {
    Map<String, Long> start = new LinkedHashMap<>();
    for (Element station :
        sim.all("preload").stream().flatMap(preload -> preload.children().stream()).toList()) {
      for (Element jobs : station.children()) {
        if (jobs.required("refClass").equals(jobClass) && jobs.number("population", 0) != 0) {
          start.merge(
              station.required("stationName"), Math.round(jobs.number("population", 0)), Long::sum);
        }
      }
    }
    return start;
  }

  private Keys byName(String tag, Function<Element, Keys> translation) {
    return Keys.byName(sim, sim.all(tag), translation);
  }

  private Set<String> nodesWith(String kind) {
    return sim.all("node").stream()
        .filter(
            node -> node.all("section").stream().anyMatch(section -> section.kind().equals(kind)))
        .map(Element::name)
        .collect(Collectors.toSet());
  }
}
