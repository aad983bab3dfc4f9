package org.stridesim.queueing.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Setting;

/** Where jobs can go, found by following every route. It refuses a network with a gap in one. */
public final class Reachability {
  /** A job of some class at a node; it has an origin if it is a task. */
  record State(int node, int jobClass, @Nullable Origin origin) {}

  /** A task's parent at its fork. There is one for each, so comparing states walks no chain. */
  static final class Origin {
    final State parent;

    Origin(State parent) {
      this.parent = parent;
    }
  }

  // Each order in which a job can pass forks is a state, and the orders can double at every fork.
  private static final int DEEPEST_FORKS = 200;
  private static final int MOST_TASK_STATES = 1_000_000;

  private final Network network;
  private final Setting nodes;
  private final List<Set<Integer>> classes = new ArrayList<>();
  private final List<Set<Integer>> successors = new ArrayList<>();
  private final List<Set<Integer>> senders = new ArrayList<>();
  private final List<Set<Integer>> forks = new ArrayList<>();
  private final DisjointSets chains;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<State> seen = new HashSet<>();
  private final Set<State> arrivals = new HashSet<>();
  private final Set<State> sentWhole = new HashSet<>();
  private final Set<State> stranded = new HashSet<>();
  private final Map<State, Origin> origins = new HashMap<>();
  private final Deque<State> pending = new ArrayDeque<>();
  private final TokenFlow tokens;
  private int taskStates;

  /** Explores the network that was read from a scenario. */
  public Reachability(Network network, Setting scenario) {
    this.network = network;
    this.nodes = scenario.get("nodes");
    this.chains = new DisjointSets(network.classes().size());
    this.tokens = new TokenFlow(network, this::move);
    for (int node = 0; node < network.nodes().size(); node++) {
      classes.add(new TreeSet<>());
      successors.add(new TreeSet<>());
      senders.add(new TreeSet<>());
      forks.add(new TreeSet<>());
    }
    for (int jobClass = 0; jobClass < network.classes().size(); jobClass++) {
      for (int node = 0; node < network.nodes().size(); node++) {
        boolean emits =
            type(node) == NetworkNode.Type.SOURCE
                && network.visit(node, jobClass).service() != null;
        if (emits || network.classes().get(jobClass).start().containsKey(node)) {
          add(new State(node, jobClass, null));
        }
      }
    }
    tokens.start();
    if (pending.isEmpty()) {
      throw nodes.error(
          "the network has no jobs; add a source with 'arrivals', or a class with a 'population'"
              + (network.hasTransitions() ? " or a 'start'" : ""));
    }
    while (!pending.isEmpty()) {
      arrive(pending.remove());
    }
    warnOfUnusedPreferences();
    warnings.addAll(tokens.warnings());
  }

  /** The classes that can arrive at a node or leave it, in order. */
  public Set<Integer> classesAt(int node) {
    return classes.get(node);
  }

  /** How a node treats each of those classes. */
  public List<Visit> visitsAt(int node) {
    return classesAt(node).stream().map(jobClass -> network.visit(node, jobClass)).toList();
  }

  /** The service times of those that have one there, or the delays of a transition. */
  public List<Service> servicesAt(int node) {
    return Stream.concat(
            visitsAt(node).stream().map(Visit::service),
            network.nodes().get(node).modes().stream().map(Mode::delay))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Whether a job or task can be in a class when it comes to a node, or is made there. */
  public boolean arrives(int node, int jobClass) {
    return arrivals.contains(new State(node, jobClass, null));
  }

  /** Whether a whole job of a class can be sent to a node. */
  public boolean isSentWhole(int node, int jobClass) {
    return sentWhole.contains(new State(node, jobClass, null));
  }

  /** Whether a job or task can leave a node in a class that has no route from there. */
  public boolean isStranded(int node, int jobClass) {
    return stranded.contains(new State(node, jobClass, null));
  }

  /** The nodes that a node can send to. */
  public Set<Integer> successors(int node) {
    return successors.get(node);
  }

  /** The nodes that can send to a node. */
  public Set<Integer> senders(int node) {
    return senders.get(node);
  }

  /** The forks and scalers whose tasks a join, scaler or semaphore can get. */
  public Set<Integer> forksOf(int node) {
    return forks.get(node);
  }

  /** A number that is the same for all classes that can turn into one another. */
  public int chainOf(int jobClass) {
    return chains.find(jobClass);
  }

  /** What is legal, but may not be meant. */
  public Set<String> warnings() {
    return warnings;
  }

  /** Priorities and weights count only where a node is told to use them. */
  private void warnOfUnusedPreferences() {
    if (network.classes().stream().map(JobClass::priority).distinct().count() > 1
        && network.nodes().stream().noneMatch(NetworkNode::byPriority)
        && network.regions().isEmpty()) {
      warnings.add(
          "the classes' priorities have no effect; add 'priority: true' to the queues that obey"
              + " them");
    }
    for (NetworkNode node : network.nodes()) {
      if (node.visits().stream().map(Visit::weight).distinct().count() > 1
          && node.discipline() != Discipline.DPS
          && node.discipline() != Discipline.GPS) {
        warnings.add(
            "the weights at '"
                + node.name()
                + "' have no effect; only the disciplines dps and gps use them");
      }
    }
  }

  private void add(State state) {
    if (seen.add(state)) {
      pending.add(state);
      if (state.origin() != null && ++taskStates > MOST_TASK_STATES) {
        throw error(state, "can come here as tasks in too many ways; put joins between the forks");
      }
    }
  }

  private void arrive(State state) {
    NetworkNode.Type type = type(state.node());
    classes.get(state.node()).add(state.jobClass());
    arrivals.add(new State(state.node(), state.jobClass(), null));
    State origin = parentOf(state);
    Service service = visit(state).service();
    if (service != null && service.isDisabled()) {
      warnings.add(
          jobs(state)
              + " reach '"
              + name(state)
              + "', where their service is disabled, and take no time there");
    } else if (type.serves() && service == null) {
      throw error(
          state,
          "can arrive here, but have no service time; add 'service', or route them elsewhere");
    } else if (type == NetworkNode.Type.SINK) {
      if (origin == null
          && network.classes().get(state.jobClass()).isClosed()
          && network.modes().noneMatch(mode -> mode.given(state.jobClass()) > 0)) {
        throw error(state, "can arrive here, but a closed class never leaves; route them back");
      }
      return;
    } else if (type == NetworkNode.Type.PLACE) {
      tokens.arrive(state);
      return;
    } else if (type == NetworkNode.Type.TRANSITION) {
      return;
    }
    State leaving = state;
    if (origin != null && type.synchronises() && type != NetworkNode.Type.FORK) {
      forks.get(state.node()).add(origin.node());
      leaving = type.joins() ? new State(state.node(), origin.jobClass(), origin.origin()) : state;
      classes.get(state.node()).add(leaving.jobClass());
    }
    if (type.forks()) {
      split(leaving);
    } else {
      Choice switches = visit(leaving).switches();
      for (int next : switches == null ? List.of(leaving.jobClass()) : switches.values()) {
        chains.unite(leaving.jobClass(), next);
        route(new State(leaving.node(), next, leaving.origin()));
      }
    }
  }

  private void route(State state) {
    Routing routing = visit(state).routing();
    if (routing == null) {
      throw error(state, "have no way on from here; add 'to'");
    } else if (routing.targets().size() == 0) {
      stranded.add(new State(state.node(), state.jobClass(), null));
      warnings.add(
          jobs(state) + " have no route out of '" + name(state) + "', and are dropped there");
    }
    classes.get(state.node()).add(state.jobClass());
    routing
        .targets()
        .values()
        .forEach(target -> move(state, new State(target, state.jobClass(), state.origin())));
  }

  private void split(State state) {
    TaskSplit split = visit(state).split();
    if (split == null) {
      throw error(state, "have no way on from here; add 'to'");
    }
    int depth = 0;
    for (State above = parentOf(state); above != null; above = parentOf(above)) {
      if (above.node() == state.node()) {
        throw error(state, "can come back to this fork as its own tasks; put a join on their way");
      } else if (++depth == DEEPEST_FORKS) {
        throw error(state, "have passed " + depth + " forks unjoined; put joins between them");
      }
    }
    Origin origin = origins.computeIfAbsent(state, Origin::new);
    for (TaskSplit.Branch branch : split.branches()) {
      Set<Integer> emitted = new TreeSet<>(branch.emits().keySet());
      if (Collections.max(branch.tasks().values()) > 0) {
        emitted.add(state.jobClass());
      }
      for (int jobClass : branch.probability() > 0 ? emitted : Set.<Integer>of()) {
        chains.unite(state.jobClass(), jobClass);
        move(state, new State(branch.target(), jobClass, origin));
      }
    }
  }

  private static @Nullable State parentOf(State state) {
    return state.origin() == null ? null : state.origin().parent;
  }

  private void move(State from, State to) {
    classes.get(from.node()).add(from.jobClass());
    successors.get(from.node()).add(to.node());
    senders.get(to.node()).add(from.node());
    if (to.origin() == null) {
      sentWhole.add(to);
    }
    add(to);
  }

  private NetworkNode.Type type(int node) {
    return network.nodes().get(node).type();
  }

  private Visit visit(State state) {
    return network.visit(state.node(), state.jobClass());
  }

  private String name(State state) {
    return network.nodes().get(state.node()).name();
  }

  private String jobs(State state) {
    return network.classes().get(state.jobClass()).jobs();
  }

  private BadInputException error(State state, String predicate) {
    return nodes.get(name(state)).error(jobs(state) + " " + predicate);
  }
}
