package org.stridesim.queueing.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stridesim.queueing.internal.analysis.RoutingChains.Chain;
import org.stridesim.queueing.internal.analysis.RoutingChains.ClassStop;
import org.stridesim.queueing.internal.network.Discipline;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.network.Visit;

/** Checks one station against the conditions of product form, and makes it a centre. */
final class Qualifier {
  /** Means that differ by less than this share are the same, but for rounding. */
  private static final double ROUNDING = 1e-9;

  private final Network network;
  private final Reachability reach;
  private final Unsolvable refusal;
  private final int number;
  private final NetworkNode node;

  /** The classes that come here. */
  private final List<Integer> classes = new ArrayList<>();

  private final double[] demands;

  /** The most jobs that can be here at once. */
  private long most;

  private Qualifier(
      Network network, Reachability reach, int number, List<Chain> chains, Unsolvable refusal) {
    this.network = network;
    this.reach = reach;
    this.refusal = refusal;
    this.number = number;
    this.node = network.nodes().get(number);
    demands = new double[chains.size()];
    for (int c = 0; c < chains.size(); c++) {
      Chain chain = chains.get(c);
      int before = classes.size();
      for (int jobClass = 0; jobClass < network.classes().size(); jobClass++) {
        Double visits = chain.visits().get(new ClassStop(number, jobClass));
        if (visits != null) {
          classes.add(jobClass);
          demands[c] += visits * service(jobClass).mean();
        }
      }
      if (classes.size() > before) {
        most += chain.population() > 0 ? chain.population() : Network.UNLIMITED;
      }
    }
  }

  /** The centre for a queue or a delay. The last chain is the open one. */
  static Centre centre(
      Network network, Reachability reach, int node, List<Chain> chains, Unsolvable refusal) {
    return new Qualifier(network, reach, node, chains, refusal).centre();
  }

  private Centre centre() {
    double[] closed = IntStream.range(0, demands.length - 1).mapToDouble(c -> demands[c]).toArray();
    double open = demands[closed.length];
    if (node.capacity() < Math.min(most, Network.UNLIMITED)) {
      throw refusal.at(node, "it can be full, and then drops or blocks jobs");
    }
    classes.forEach(this::checkService);
    boolean takesTime = classes.stream().anyMatch(jobClass -> service(jobClass).mean() > 0);
    double[] speeds = node.speeds().stream().limit(most).mapToDouble(speed -> speed).toArray();
    if (!takesTime || (speeds.length == 0 && node.servers() >= Math.min(most, Network.UNLIMITED))) {
      return new Centre(Network.UNLIMITED, open, closed);
    }
    checkDiscipline();
    Centre centre = new Centre(node.servers(), open, closed, speeds);
    if (open >= centre.topSpeed() * (1 - ROUNDING)) {
      throw refusal
          .scenario()
          .get("nodes")
          .get(node.name())
          .error(
              String.format(
                  Locale.ROOT,
                  "is unstable: open classes load it to %.4g%%; lower their rate or add servers",
                  100 * open / centre.topSpeed()));
    }
    return centre;
  }

  private void checkService(int jobClass) {
    Service service = service(jobClass);
    if (service.isLoadDependent()) {
      throw refusal.at(
          node,
          "a load-dependent time is fixed at its start, whatever comes later ('speeds' follow the"
              + " load)");
    } else if (!service.isIndependent()) {
      throw refusal.at(node, "successive service times depend on each other");
    }
  }

  private void checkDiscipline() {
    Discipline discipline = node.visits().get(classes.get(0)).discipline();
    String name = discipline.name().toLowerCase(Locale.ROOT).replace('_', '-');
    if (node.byPriority() && differ(jobClass -> network.classes().get(jobClass).priority())) {
      throw refusal.at(node, "it serves classes by priority");
    } else if (differ(jobClass -> node.visits().get(jobClass).discipline())) {
      throw refusal.at(node, "it serves classes in different orders");
    }
    boolean favours =
        switch (discipline) {
          case SJF, LJF, SRPT -> true;
          case DPS -> differ(jobClass -> node.visits().get(jobClass).weight());
          case GPS -> differ(jobClass -> jobClass);
          default -> false;
        };
    if (favours) {
      throw refusal.at(node, name + " favours some jobs over others");
    }
    boolean overtakes = discipline == Discipline.LCFS || discipline == Discipline.RANDOM;
    if (overtakes && classes.size() > 1 && returnsAtOnce()) {
      throw refusal.at(
          node, "under " + name + ", a job that comes straight back can retake the server it left");
    }
    if (!discipline.shares() && !(discipline == Discipline.LCFS_PR && node.servers() == 1)) {
      checkExponential(discipline == Discipline.LCFS_PR ? name + " on several servers" : name);
    }
  }

  /** Whether some route leads from here to here without service on the way. */
  private boolean returnsAtOnce() {
    Set<Integer> seen = new HashSet<>(reach.successors(number));
    Deque<Integer> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      int next = waiting.remove();
      boolean passes =
          reach.visitsAt(next).stream()
              .map(Visit::service)
              .anyMatch(service -> service == null || service.mean() == 0);
      if (passes) {
        reach.successors(next).stream().filter(seen::add).forEach(waiting::add);
      }
    }
    return seen.contains(number);
  }

  private void checkExponential(String discipline) {
    double mean = service(classes.get(0)).mean();
    for (int jobClass : classes) {
      if (!service(jobClass).isExponential()) {
        throw refusal.at(node, discipline + " needs exponential service times (ps takes any)");
      } else if (Math.abs(service(jobClass).mean() - mean) > ROUNDING * mean) {
        throw refusal.at(
            node, discipline + " needs one mean service time for all classes (ps does not)");
      }
    }
  }

  private boolean differ(IntFunction<Object> property) {
    return classes.stream().map(property::apply).distinct().count() > 1;
  }

  private Service service(int jobClass) {
    Service service = node.visits().get(jobClass).service();
    if (service == null) {
      throw refusal.at(node, network.classes().get(jobClass).jobs() + " have no service time");
    }
    return service;
  }
}
