package org.stridesim.queueing.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Setting;

/** Reads the keys of a node that each class may override. It asks only for those of its type. */
record VisitReader(
    Names nodes, Names classes, List<NetworkNode.Type> types, NetworkNode.Type type) {
  private static final Visit DEFAULTS =
      new Visit(
          null,
          Discipline.FCFS,
          1,
          WhenFull.DROP,
          null,
          null,
          null,
          Network.UNLIMITED,
          Map.of(),
          Network.UNLIMITED);

  /** What holds for all classes. */
  Visit shared(Setting node) {
    return read(node, DEFAULTS, Network.UNLIMITED);
  }

  /** What holds for one class. */
  Visit own(Setting setting, Visit shared) {
    if (type == NetworkNode.Type.PLACE) {
      return read(setting, shared, NetworkReader.limit(setting.get("capacity"), 0));
    }
    Visit own = read(setting, shared, Network.UNLIMITED);
    if (own.discipline() != shared.discipline()
        && !Set.of(Discipline.FCFS, Discipline.LCFS)
            .containsAll(List.of(own.discipline(), shared.discipline()))) {
      throw setting
          .get("discipline")
          .error("only fcfs and lcfs classes can share a queue; give the node one discipline");
    }
    return own;
  }

  private Visit read(Setting setting, Visit base, int capacity) {
    boolean queues = type == NetworkNode.Type.QUEUE;
    boolean waits = type.hasLine();
    boolean routes = type != NetworkNode.Type.SINK && !type.forks() && !type.isOfNet();
    int quorum = base.quorum();
    if (type.joins() || type == NetworkNode.Type.SEMAPHORE) {
      quorum =
          or(
              setting.get(type.joins() ? "quorum" : "threshold"),
              count -> NetworkReader.limit(count, 1),
              quorum);
    }
    return new Visit(
        service(setting, base.service()),
        waits
            ? or(setting.get("discipline"), this::discipline, base.discipline())
            : base.discipline(),
        queues ? or(setting.get("weight"), VisitReader::positive, base.weight()) : 1,
        waits
            ? or(setting.get("when_full"), rule -> rule.choice(WhenFull.class), base.whenFull())
            : base.whenFull(),
        routes && setting.get("switch").isPresent()
            ? switches(setting.get("switch"))
            : base.switches(),
        routes ? routing(setting, base.routing()) : null,
        type.forks() ? split(setting, base.split()) : null,
        quorum,
        type.joins() ? or(setting.get("guard"), classes::counts, base.guard()) : Map.of(),
        capacity);
  }

  private Discipline discipline(Setting setting) {
    Discipline discipline = setting.choice(Discipline.class);
    if (type != NetworkNode.Type.QUEUE
        && !Set.of(Discipline.FCFS, Discipline.LCFS, Discipline.RANDOM).contains(discipline)) {
      throw setting.error(
          "a "
              + type.name().toLowerCase(Locale.ROOT)
              + " gives no service; use fcfs, lcfs or random");
    }
    return discipline;
  }

  private Choice switches(Setting setting) {
    Choice choice = classes.choice(setting);
    if (choice.size() == 0) {
      throw setting.error("names no class; name one or remove it");
    }
    return choice;
  }

  private @Nullable Service service(Setting setting, @Nullable Service base) {
    if (!type.serves() && type != NetworkNode.Type.SOURCE) {
      return null;
    }
    Setting time = setting.get(type.serves() ? "service" : "arrivals");
    Setting speed = setting.get("speed");
    Service service =
        !time.isPresent()
            ? base
            : type.serves() ? Service.read(time) : Service.of(TimingReader.readGaps(time));
    if (service == null) {
      if (speed.isPresent()) {
        throw speed.error(
            "has no time to divide; put it beside '"
                + (type.serves() ? "service" : "arrivals")
                + "'");
      }
      return null;
    }
    return new Service(
        service.steps(), or(speed, VisitReader::positive, base == null ? 1 : base.speed()));
  }

  private @Nullable Routing routing(Setting setting, @Nullable Routing base) {
    Setting to = setting.get("to");
    Setting how = setting.get("routing");
    Setting choices = setting.get("choices");
    if (!to.isPresent() && !how.isPresent() && !choices.isPresent()) {
      return base;
    }
    Routing.Strategy strategy =
        or(
            how,
            name -> name.choice(Routing.Strategy.class),
            base == null || to.isMapping() ? Routing.Strategy.RANDOM : base.strategy());
    Choice targets;
    if (base != null && !to.isPresent()) {
      targets =
          strategy == base.strategy() ? base.targets() : Choice.among(base.targets().values());
    } else if (to.isMapping() && strategy == Routing.Strategy.ROUND_ROBIN) {
      Map<Integer, Double> turns = new LinkedHashMap<>();
      to.keys().forEach(name -> turns.put(nodes.find(name, to), (double) to.get(name).count(0)));
      targets = new Choice(turns);
    } else if (to.isMapping() && strategy != Routing.Strategy.RANDOM) {
      throw to.error("'" + how.text() + "' takes no probabilities; write a list of nodes");
    } else {
      targets = nodes.choice(to);
    }
    targets.values().forEach(target -> checkTarget(types.get(target), to));
    if (choices.isPresent()
        && (strategy == Routing.Strategy.RANDOM || strategy == Routing.Strategy.ROUND_ROBIN)) {
      throw choices.error("needs a routing that compares its targets, such as shortest-queue");
    }
    return new Routing(
        strategy,
        targets,
        or(choices, count -> count.count(1), base == null ? Network.UNLIMITED : base.choices()));
  }

  private @Nullable TaskSplit split(Setting setting, @Nullable TaskSplit base) {
    Setting to = setting.get("to");
    Setting tasks = setting.get("tasks");
    Setting subset = setting.get("subset");
    if (!to.isPresent() && !tasks.isPresent() && !subset.isPresent()) {
      return base;
    }
    Choice each = or(tasks, VisitReader::counts, Choice.among(List.of(1)));
    List<TaskSplit.Branch> branches = new ArrayList<>();
    if (base != null && !to.isPresent()) {
      for (TaskSplit.Branch old : base.branches()) {
        branches.add(
            tasks.isPresent()
                ? new TaskSplit.Branch(old.target(), old.probability(), each, old.emits())
                : old);
      }
    } else if (to.isMapping()) {
      to.keys().forEach(name -> branches.add(branch(nodes.find(name, to), to.get(name), each)));
    } else {
      nodes
          .findAll(to)
          .forEach(target -> branches.add(new TaskSplit.Branch(target, 1, each, Map.of())));
    }
    branches.forEach(branch -> checkTarget(types.get(branch.target()), to));
    Choice picked = subset.isPresent() ? counts(subset) : base == null ? null : base.subset();
    if (picked != null && Collections.max(picked.values()) > branches.size()) {
      throw subset.error("picks more than the fork's " + branches.size() + " branches; pick fewer");
    }
    return new TaskSplit(List.copyOf(branches), picked);
  }

  private TaskSplit.Branch branch(int target, Setting setting, Choice each) {
    if (!setting.isMapping()) {
      return new TaskSplit.Branch(target, setting.fraction(), each, Map.of());
    }
    Setting emit = setting.get("emit");
    return new TaskSplit.Branch(
        target,
        or(setting.get("probability"), Setting::fraction, 1.0),
        or(
            setting.get("tasks"),
            VisitReader::counts,
            emit.isPresent() ? Choice.among(List.of(0)) : each),
        classes.counts(emit));
  }

  static void checkTarget(NetworkNode.Type target, Setting to) {
    if (target == NetworkNode.Type.SOURCE) {
      throw to.error("jobs cannot go to a source; name another node");
    } else if (target == NetworkNode.Type.TRANSITION) {
      throw to.error("only places feed a transition; put a place before it");
    }
  }

  /** Reads a count, or a mapping from counts to probabilities. */
  private static Choice counts(Setting setting) {
    if (!setting.isMapping()) {
      return Choice.among(List.of((int) setting.wholeNumber(0, NetworkReader.MOST_JOBS)));
    }
    return Choice.read(
        setting,
        key -> {
          if (!key.matches("\\d{1,7}")) {
            throw setting.error("'" + key + "' is not a count; write it like {1: 0.25, 2: 0.75}");
          }
          return Integer.parseInt(key);
        });
  }

  private static double positive(Setting setting) {
    if (setting.number() <= 0) {
      throw setting.error("must be above 0");
    }
    return setting.number();
  }

  private static <T> T or(Setting setting, Function<Setting, T> reader, T fallback) {
    return setting.isPresent() ? reader.apply(setting) : fallback;
  }
}
