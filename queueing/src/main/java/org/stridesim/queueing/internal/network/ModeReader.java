package org.stridesim.queueing.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Setting;

/** Reads the modes of a transition. Its own keys hold for each mode that does not give them. */
record ModeReader(Names nodes, Names classes, List<NetworkNode.Type> types) {
  private static final Mode DEFAULTS =
      new Mode(null, null, 1, 0, 1, List.of(), List.of(), List.of());

  /** Each token and each timer is an object, and a firing or the start makes them all at once. */
  private static final int MOST_AT_ONCE = 1_000_000;

  List<Mode> read(Setting transition) {
    Mode shared = mode(null, transition, DEFAULTS);
    Setting all = transition.get("modes");
    if (all.keys().isEmpty()) {
      return List.of(checked(shared, transition));
    }
    return all.keys().stream()
        .map(name -> checked(mode(name, all.get(name), shared), all.get(name)))
        .toList();
  }

  private Mode mode(@Nullable String name, Setting setting, Mode base) {
    Setting delay = setting.get("delay");
    Setting servers = setting.get("servers");
    Setting priority = setting.get("priority");
    Setting weight = setting.get("weight");
    if (weight.isPresent() && !(weight.number() >= 0 && weight.number() <= 1e100)) {
      throw weight.error("is out of range; give a number from 0 to 1e100");
    }
    return new Mode(
        name,
        delay.isPresent() ? delay(delay) : base.delay(),
        servers.isPresent() ? NetworkReader.limit(servers, 1) : base.servers(),
        priority.isPresent() ? priority.count(-Integer.MAX_VALUE) : base.priority(),
        weight.isPresent() ? weight.number() : base.weight(),
        arcs(setting.get("takes"), true, base.takes()),
        arcs(setting.get("unless"), true, base.unless()),
        arcs(setting.get("gives"), false, base.gives()));
  }

  private static @Nullable Service delay(Setting setting) {
    if (setting.isList() || setting.is("disabled")) {
      throw setting.error("expected a distribution such as exp(1s), or 0 for an immediate firing");
    }
    Timing timing = TimingReader.read(setting);
    return timing.mean() == 0 ? null : Service.of(timing);
  }

  private static Mode checked(Mode mode, Setting setting) {
    if (mode.takes().isEmpty() && mode.servers() > MOST_AT_ONCE) {
      throw setting.error(
          "takes no token, so all its servers fire at once; give it an input arc, or at most "
              + MOST_AT_ONCE
              + " servers");
    } else if (mode.delay() == null && mode.conditions().findAny().isEmpty()) {
      throw setting.error(
          "needs no token and no time, which is an endless loop of immediate firings; give it an"
              + " input arc or a delay");
    } else if (mode.gives().stream().mapToLong(Mode.Arc::count).sum() > MOST_AT_ONCE) {
      throw setting.error("gives over " + MOST_AT_ONCE + " tokens in one firing; give fewer");
    }
    return mode;
  }

  /** Reads a node, a list of them, or a mapping from nodes to counts. */
  private List<Mode.Arc> arcs(Setting setting, boolean isInput, List<Mode.Arc> otherwise) {
    if (!setting.isPresent()) {
      return otherwise;
    }
    List<Mode.Arc> arcs = new ArrayList<>();
    if (!setting.isMapping()) {
      for (int node : nodes.findAll(setting)) {
        checkEnd(node, isInput, setting);
        arcs.add(new Mode.Arc(node, onlyClass(setting), 1));
      }
      return List.copyOf(arcs);
    }
    for (String name : setting.keys()) {
      Setting tokens = setting.get(name);
      int node = nodes.find(name, tokens);
      checkEnd(node, isInput, tokens);
      Map<Integer, Integer> counts =
          tokens.isMapping()
              ? classes.counts(tokens)
              : Map.of(onlyClass(tokens), (int) tokens.wholeNumber(0, NetworkReader.MOST_JOBS));
      counts.forEach((jobClass, count) -> arcs.add(new Mode.Arc(node, jobClass, count)));
    }
    return arcs.stream().filter(arc -> arc.count() > 0).toList();
  }

  private int onlyClass(Setting arc) {
    if (classes.numbers().size() > 1) {
      throw arc.error("names no class, and there are several; write {node: {class: count}}");
    }
    return 0;
  }

  private void checkEnd(int node, boolean isInput, Setting arc) {
    NetworkNode.Type type = types.get(node);
    if (isInput && type != NetworkNode.Type.PLACE) {
      throw arc.error("only places feed a transition; name a node that has 'type: place'");
    }
    if (!isInput) {
      VisitReader.checkTarget(type, arc);
    }
  }
}
