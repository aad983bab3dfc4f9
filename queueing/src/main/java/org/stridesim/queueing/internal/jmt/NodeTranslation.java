package org.stridesim.queueing.internal.jmt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Translates one node, which JMT defines by its input, service and output sections. */
final class NodeTranslation {
  private static final Set<String> PETRI_NET =
      Set.of("Storage", "Linkage", "Enabling", "Timing", "Firing");

  private static final Map<String, String> DISCIPLINES =
      Map.ofEntries(
          Map.entry("Tail", "fcfs"),
          Map.entry("Head", "lcfs"),
          Map.entry("Rand", "random"),
          Map.entry("SJF", "sjf"),
          Map.entry("LJF", "ljf"),
          Map.entry("SEPT", "sept"),
          Map.entry("LEPT", "lept"),
          Map.entry("FCFSPR", "fcfs-pr"),
          Map.entry("LCFSPR", "lcfs-pr"),
          Map.entry("SRPT", "srpt"),
          Map.entry("EPS", "ps"),
          Map.entry("DPS", "dps"),
          Map.entry("GPS", "gps"));

  private final Element node;
  private final List<String> classes;
  private final Outputs outputs;
  private final Keys shared;
  private final Map<String, Keys> own = new LinkedHashMap<>();

  /** Routers that stand in for routing that switches class on the way, by name. */
  private final Map<String, Keys> detours = new LinkedHashMap<>();

  NodeTranslation(Element node, List<String> classes, Outputs outputs) {
    this.node = node;
    this.classes = classes;
    this.outputs = outputs;
    this.shared = new Keys(node);
    classes.forEach(name -> own.put(name, new Keys(node)));
  }

  /** The node's keys. */
  Keys translate() {
    List<Section> sections = node.all("section").stream().map(Section::new).toList();
    for (Section section : sections) {
      if (PETRI_NET.contains(section.kind())) {
        throw section
            .element()
            .unsupported(
                "Petri nets, and '"
                    + node.name()
                    + "' is a "
                    + (section.kind().matches("Storage|Linkage") ? "place" : "transition"));
      }
    }
    if (!sections.isEmpty() && sections.get(0).kind().equals("JobSink")) {
      return shared.put("type", "sink");
    } else if (sections.size() != 3) {
      throw node.damaged("'" + node.name() + "' has " + sections.size() + " sections, not 3");
    }
    String type = typeOf(sections.get(0), sections.get(1), sections.get(2));
    if (!type.equals("queue")) {
      shared.put("type", type);
    }
    input(sections.get(0), type, sections.get(1));
    service(sections.get(1));
    output(sections.get(2), type);
    sections.stream()
        .filter(section -> !section.kind().equals("LogTunnel"))
        .forEach(section -> section.rejectRest(node.name()));
    Keys byClass = new Keys(node);
    // A class with a dot in its name needs an entry, for a key path to be matched against.
    classes.stream()
        .filter(name -> name.contains("."))
        .forEach(name -> byClass.put(name, keysOf(name)));
    own.forEach(byClass::putUnlessEmpty);
    return shared.putUnlessEmpty("classes", byClass);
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
      default ->
          throw node.unsupported(
              "'" + node.name() + "', a node of the sections " + kinds.replace(" ", ", "));
    };
  }

  private void input(Section section, String type, Section service) {
    switch (section.kind()) {
      case "RandomSource" -> times("arrivals", section.require("ServiceStrategy"));
      case "Join" -> section.take("JoinStrategy").ifPresent(array -> perClass(array, this::join));
      case "Semaphore" ->
          perClass(
              section.require("SemaphoreStrategy"), strategy -> threshold("threshold", strategy));
      default -> queue(section, type.equals("queue") || type.equals("fork"), service);
    }
  }

  private Keys join(Element strategy) {
    return switch (strategy.kind()) {
      case "NormalJoin" -> new Keys(strategy);
      case "PartialJoin" -> threshold("quorum", strategy);
      case "GuardJoin" -> {
        Keys guard =
            new Keys(strategy).putUnlessEmpty("guard", Outputs.counts(classes, strategy.part(1)));
        yield guard.has("guard") ? guard : guard.put("quorum", 1);
      }
      default -> throw strategy.unsupported("the join strategy " + strategy.kind());
    };
  }

  private static Keys threshold(String key, Element strategy) {
    long count = strategy.part(0).count();
    return new Keys(strategy).putLimit(key, (double) (count == 0 ? 1 : count));
  }

  private void queue(Section section, boolean holdsJobs, Section service) {
    Element size = section.require("size", "Integer");
    Optional<Element> rules = section.take("dropStrategies", "drop");
    section
        .take("FCFSstrategy", "LCFSstrategy")
        .filter(get -> !get.kind().equals("FCFSstrategy"))
        .ifPresent(
            get -> {
              throw get.unsupported("the queue strategy " + get.kind());
            });
    Optional<Element> order = section.take("QueuePutStrategy", "NetStrategy");
    if (!holdsJobs) {
      return;
    }
    if (size.count() >= 0) {
      shared.put("capacity", size.count(), size);
      rules.ifPresent(this::rules);
    }
    if (service.kind().equals("PSServer")) {
      service
          .take("PSStrategy")
          .ifPresentOrElse(this::disciplines, () -> shared.put("discipline", "ps"));
      service
          .take("Boolean")
          .filter(flag -> flag.value().equals("true"))
          .ifPresent(flag -> shared.put("priority", true));
    } else {
      service.take("PreemptiveStrategy").or(() -> order).ifPresent(this::disciplines);
    }
  }

  private void rules(Element rules) {
    if (!rules.value().isEmpty()) {
      shared.putAll(rule(rules));
    } else {
      perClass(rules, this::rule);
    }
  }

  private Keys rule(Element rule) {
    // The oldest files say only whether to drop.
    return switch (rule.value()) {
      case "drop", "true" -> new Keys(rule);
      case "waiting queue", "false" -> new Keys(rule).put("when_full", "wait");
      case "BAS blocking" -> new Keys(rule).put("when_full", "block");
      default ->
          throw rule.unsupported(
              "the rule '" + rule.value() + "' for a full queue at '" + node.name() + "'");
    };
  }

  private void disciplines(Element array) {
    String first = "";
    for (int i = 0; i < classes.size(); i++) {
      Element strategy = array.forClass(classes.get(i), i).orElse(null);
      if (strategy == null) {
        continue;
      }
      String discipline = DISCIPLINES.get(strategy.kind().replaceFirst("Strategy(Priority)?$", ""));
      if (discipline == null) {
        throw strategy.unsupported(
            "the discipline " + strategy.kind() + " at '" + node.name() + "'");
      }
      if (!discipline.equals(first.isEmpty() ? "fcfs" : first)) {
        (first.isEmpty() ? shared : keysOf(classes.get(i))).put("discipline", discipline, strategy);
      }
      first = first.isEmpty() ? discipline : first;
      if (strategy.kind().endsWith("Priority")) {
        shared.put("priority", true);
      }
    }
  }

  private void service(Section section) {
    if (section.kind().equals("ClassSwitch")) {
      switches(section.require("matrix", "Object"));
    } else if (section.kind().endsWith("Server") || section.kind().equals("Delay")) {
      section
          .take("maxJobs")
          .filter(servers -> servers.count() != 1)
          .ifPresent(
              servers ->
                  shared.put(
                      "servers", servers.count() < 0 ? "unlimited" : servers.count(), servers));
      Element strategies = section.require("ServiceStrategy", "ServerStrategy");
      section
          .take("serviceWeights")
          .ifPresent(
              array ->
                  perClass(
                      array,
                      weight ->
                          weight.number() == 1
                              ? new Keys(weight)
                              : new Keys(weight).put("weight", weight.number())));
      // Several types of server have a strategy for each type, and not only for each class.
      section.rejectRest(node.name());
      times("service", strategies);
    }
  }

  private void times(String key, Element array) {
    perClass(
        array,
        strategy ->
            Timings.of(strategy, key.equals("arrivals"))
                .map(time -> new Keys(strategy).put(key, time))
                .orElse(new Keys(strategy)));
  }

  private void switches(Element matrix) {
    for (int i = 0; i < classes.size(); i++) {
      String from = classes.get(i);
      matrix
          .forClass(from, i)
          .ifPresent(
              row ->
                  switchOf(row)
                      .filter(next -> !next.equals(from))
                      .ifPresent(next -> keysOf(from).put("switch", next, row)));
    }
  }

  private Optional<Object> switchOf(Element row) {
    Map<String, Double> weights = new LinkedHashMap<>();
    classes.forEach(
        to -> weights.put(to, row.forClass(to, weights.size()).map(Element::number).orElse(0.0)));
    return outputs.choice(weights, row);
  }

  private void output(Section section, String type) {
    if (section.kind().equals("Router")) {
      perClass(
          section.require("RoutingStrategy"),
          strategy ->
              strategy.kind().equals("ClassSwitchRoutingStrategy")
                  ? detour(strategy)
                  : outputs.routing(strategy));
      return;
    }
    Element tasks = section.require("jobsPerLink");
    section
        .take("block")
        .filter(limit -> limit.count() > 0 && type.equals("fork"))
        .ifPresent(limit -> shared.put("limit", limit.count(), limit));
    boolean isEven =
        section.take("isSimplifiedFork").map(flag -> flag.value().equals("true")).orElse(true);
    Optional<Element> strategies = section.take("ForkStrategy");
    if (isEven || strategies.isEmpty()) {
      shared.putAll(outputs.evenFork(tasks));
    } else {
      perClass(strategies.get(), outputs::fork);
    }
  }

  private Keys detour(Element strategy) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (Element path : strategy.part(0).parts()) {
      String target = path.part(0).value();
      String name = node.name() + " to " + target + " (" + (detours.size() + 1) + ")";
      Keys router = new Keys(path).put("type", "router").put("to", target);
      outputs
          .choice(Outputs.pairs(path.part(2)), path)
          .ifPresent(next -> router.put("switch", next));
      detours.put(name, router);
      weights.put(name, path.part(1).number());
    }
    return new Keys(strategy).put("to", outputs.choice(weights, strategy).orElse(List.of()));
  }

  /** Translates an array's item for each class, and writes the result once if all are alike. */
  private void perClass(Element array, Function<Element, Keys> translation) {
    List<Keys> each =
        IntStream.range(0, classes.size())
            .mapToObj(
                i ->
                    array
                        .forClass(classes.get(i), i)
                        .map(translation)
                        .orElseGet(() -> new Keys(array)))
            .toList();
    if (each.stream().allMatch(each.get(0)::saysTheSameAs)) {
      shared.putAll(each.get(0));
    } else {
      IntStream.range(0, classes.size()).forEach(i -> keysOf(classes.get(i)).putAll(each.get(i)));
    }
  }

  private Keys keysOf(String jobClass) {
    return Objects.requireNonNull(own.get(jobClass));
  }
}
