package org.stridesim.queueing.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.stridesim.queueing.internal.network.Reachability.State;

/** Follows tokens through the modes whose every input some token can reach. It counts none. */
final class TokenFlow {
  private static final class Step {
    final int transition;
    final Mode mode;

    /** How many of its input arcs no token has reached. */
    int lacking;

    Step(int transition, Mode mode) {
      this.transition = transition;
      this.mode = mode;
      this.lacking = mode.takes().size();
    }
  }

  private final Network network;
  private final BiConsumer<State, State> move;
  private final List<Step> steps = new ArrayList<>();

  // By place and class.
  private final Map<State, List<Step>> takers = new HashMap<>();
  private final Map<State, List<State>> tokens = new HashMap<>();

  /** It tells {@code move} of each way into a transition and out of it. */
  TokenFlow(Network network, BiConsumer<State, State> move) {
    this.network = network;
    this.move = move;
    for (int node = 0; node < network.nodes().size(); node++) {
      for (Mode mode : network.nodes().get(node).modes()) {
        Step step = new Step(node, mode);
        steps.add(step);
        mode.takes()
            .forEach(arc -> takers.computeIfAbsent(at(arc), end -> new ArrayList<>()).add(step));
      }
    }
  }

  /** Follows the modes that need no token. */
  void start() {
    steps.stream().filter(step -> step.lacking == 0).forEach(this::open);
  }

  /** Follows a token that has come to a place, in a way that none has before. */
  void arrive(State token) {
    State end = new State(token.node(), token.jobClass(), null);
    boolean isFirst = !tokens.containsKey(end);
    tokens.computeIfAbsent(end, absent -> new ArrayList<>()).add(token);
    for (Step step : takers.getOrDefault(end, List.of())) {
      if (step.lacking == 0) {
        pass(step, token);
      } else if (isFirst && --step.lacking == 0) {
        open(step);
      }
    }
  }

  /** A warning if there are modes that no tokens ever enable. */
  List<String> warnings() {
    List<Step> idle = steps.stream().filter(step -> step.lacking > 0).toList();
    if (idle.isEmpty()) {
      return List.of();
    }
    Mode mode = idle.get(0).mode;
    Mode.Arc empty =
        mode.takes().stream().filter(arc -> !tokens.containsKey(at(arc))).findFirst().orElseThrow();
    return List.of(
        (mode.name() == null ? "'" : "the mode '" + mode.name() + "' of '")
            + network.nodes().get(idle.get(0).transition).name()
            + "' can never fire, since no "
            + network.classes().get(empty.jobClass()).jobs()
            + " come to '"
            + network.nodes().get(empty.node()).name()
            + "'"
            + (idle.size() > 1 ? "; nor can " + (idle.size() - 1) + " more" : ""));
  }

  private void open(Step step) {
    for (Mode.Arc arc : step.mode.takes()) {
      tokens.getOrDefault(at(arc), List.of()).forEach(token -> pass(step, token));
    }
    for (Mode.Arc arc : step.mode.gives()) {
      if (step.mode.given(arc.jobClass()) > step.mode.taken(arc.jobClass())) {
        move.accept(new State(step.transition, arc.jobClass(), null), at(arc));
      }
    }
  }

  private void pass(Step step, State token) {
    State firing = new State(step.transition, token.jobClass(), token.origin());
    move.accept(token, firing);
    for (Mode.Arc arc : step.mode.gives()) {
      if (arc.jobClass() == token.jobClass()) {
        move.accept(firing, new State(arc.node(), arc.jobClass(), token.origin()));
      }
    }
  }

  private static State at(Mode.Arc arc) {
    return new State(arc.node(), arc.jobClass(), null);
  }
}
