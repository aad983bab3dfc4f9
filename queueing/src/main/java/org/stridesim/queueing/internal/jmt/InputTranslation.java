package org.stridesim.queueing.internal.jmt;

import java.util.Map;
import java.util.Optional;

/** Translates a node's input section: a source, a join, a semaphore, a place or a queue. */
record InputTranslation(NodeKeys keys) {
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

  /** JMT keeps some disciplines in the service section, so that is needed too. */
  void translate(Section section, String type, Section service) {
    switch (section.kind()) {
      case "RandomSource" -> keys.times("arrivals", section.require("ServiceStrategy"));
      case "Join" ->
          section.take("JoinStrategy").ifPresent(array -> keys.perClass(array, this::join));
      case "Semaphore" ->
          keys.perClass(
              section.require("SemaphoreStrategy"), strategy -> threshold("threshold", strategy));
      case "Storage" -> place(section);
      default -> queue(section, type.equals("queue") || type.equals("fork"), service);
    }
  }

  private Keys join(Element strategy) {
    return switch (strategy.kind()) {
      case "NormalJoin" -> new Keys(strategy);
      case "PartialJoin" -> threshold("quorum", strategy);
      case "GuardJoin" -> {
        Keys guard =
            new Keys(strategy)
                .putUnlessEmpty(
                    "guard", RoutingTranslation.counts(keys.classes(), strategy.part(1)));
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
    requireHeadFirst(section);
    Optional<Element> order = section.take("QueuePutStrategy", "NetStrategy");
    if (!holdsJobs) {
      return;
    }
    if (size.count() >= 0) {
      keys.shared().put("capacity", size.count(), size);
      rules.ifPresent(this::rules);
    }
    if (service.kind().equals("PSServer")) {
      service
          .take("PSStrategy")
          .ifPresentOrElse(this::disciplines, () -> keys.shared().put("discipline", "ps"));
      service
          .take("Boolean")
          .filter(flag -> flag.value().equals("true"))
          .ifPresent(flag -> keys.shared().put("priority", true));
    } else {
      service.take("PreemptiveStrategy").or(() -> order).ifPresent(this::disciplines);
    }
  }

  private void place(Section section) {
    Element total = section.require("totalCapacity", "Integer");
    Element capacities = section.require("capacities", "Integer");
    Element rules = section.require("dropRules", "String");
    requireHeadFirst(section);
    boolean isBounded = total.count() >= 0;
    if (isBounded) {
      keys.shared().put("capacity", total.count(), total);
    }
    for (int i = 0; i < keys.classes().size(); i++) {
      String jobClass = keys.classes().get(i);
      Optional<Element> own = capacities.forClass(jobClass, i).filter(limit -> limit.count() >= 0);
      own.ifPresent(limit -> keys.of(jobClass).put("capacity", limit.count(), limit));
      isBounded |= own.isPresent();
    }
    if (isBounded) {
      rules(rules);
    }
    keys.perClass(section.require("putStrategies", "QueuePutStrategy"), this::order);
  }

  /** A firing asks for tokens by class, so priorities among classes change nothing. */
  private Keys order(Element strategy) {
    String discipline = disciplineOf(strategy);
    return discipline.equals("fcfs")
        ? new Keys(strategy)
        : new Keys(strategy).put("discipline", discipline);
  }

  private static void requireHeadFirst(Section section) {
    section
        .take("FCFSstrategy", "LCFSstrategy")
        .filter(get -> !get.kind().equals("FCFSstrategy"))
        .ifPresent(
            get -> {
              throw get.unsupported("the queue strategy " + get.kind());
            });
  }

  private String disciplineOf(Element strategy) {
    String discipline = DISCIPLINES.get(strategy.kind().replaceFirst("Strategy(Priority)?$", ""));
    if (discipline == null) {
      throw strategy.unsupported("the discipline " + strategy.kind() + " at '" + keys.node() + "'");
    }
    return discipline;
  }

  private void rules(Element rules) {
    if (!rules.value().isEmpty()) {
      keys.shared().putAll(rule(rules));
    } else {
      keys.perClass(rules, this::rule);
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
              "the rule '" + rule.value() + "' for a full queue at '" + keys.node() + "'");
    };
  }

  private void disciplines(Element array) {
    String first = "";
    for (int i = 0; i < keys.classes().size(); i++) {
      Element strategy = array.forClass(keys.classes().get(i), i).orElse(null);
      if (strategy == null) {
        continue;
      }
      String discipline = disciplineOf(strategy);
      if (!discipline.equals(first.isEmpty() ? "fcfs" : first)) {
        (first.isEmpty() ? keys.shared() : keys.of(keys.classes().get(i)))
            .put("discipline", discipline, strategy);
      }
      first = first.isEmpty() ? discipline : first;
      if (strategy.kind().endsWith("Priority")) {
        keys.shared().put("priority", true);
      }
    }
  }
}
