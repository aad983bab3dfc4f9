package org.stridesim.queueing.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stridesim.lp.scenario.Setting;

/** Reads a network from a scenario. */
final class NetworkReader {
  /** The most jobs or tasks that are made at one instant. */
  static final int MOST_JOBS = 10_000_000;

  private final Setting scenario;
  private final Names nodeNames;
  private final Names classNames;
  private final List<NetworkNode.Type> types = new ArrayList<>();

  NetworkReader(Setting scenario) {
    this.scenario = scenario;
    this.nodeNames = Names.of("node", scenario.get("nodes"));
    this.classNames = Names.of("class", scenario.get("classes"));
  }

  Network read() {
    Setting all = scenario.get("nodes");
    if (all.keys().isEmpty()) {
      throw all.error(
          "a network needs nodes; write 'nodes:' and under it lines such as 'cpu: {service:"
              + " exp(10ms), to: out}'");
    }
    for (String name : all.keys()) {
      Setting type = all.get(name).get("type");
      types.add(type.isPresent() ? type.choice(NetworkNode.Type.class) : NetworkNode.Type.QUEUE);
    }
    List<JobClass> classes = classes();
    List<NetworkNode> nodes = new ArrayList<>();
    for (String name : all.keys()) {
      nodes.add(node(name, all.get(name), types.get(nodes.size()), classes));
    }
    return new Network(
        classes,
        List.copyOf(nodes),
        new RegionReader(nodeNames, classNames, nodes, classes.size())
            .read(scenario.get("regions")));
  }

  private List<JobClass> classes() {
    Setting all = scenario.get("classes");
    if (all.keys().isEmpty()) {
      return List.of(new JobClass(null, -1, 0, Map.of()));
    }
    return all.keys().stream().map(name -> jobClass(name, all.get(name))).toList();
  }

  private JobClass jobClass(String name, Setting setting) {
    Setting population = setting.get("population");
    Setting reference = setting.get("reference");
    int home = population.isPresent() || reference.isPresent() ? nodeNames.find(reference) : -1;
    Map<Integer, Integer> start = new TreeMap<>(nodeNames.counts(setting.get("start")));
    if (home >= 0) {
      long rest =
          population.wholeNumber(0, MOST_JOBS)
              - start.values().stream().mapToLong(count -> count).sum();
      if (rest < 0) {
        throw setting.get("start").error("places more jobs than the population; place fewer");
      } else if (rest > 0) {
        start.merge(home, (int) rest, Integer::sum);
      }
    }
    if (start.keySet().stream()
        .map(types::get)
        .anyMatch(type -> type == NetworkNode.Type.SOURCE || type == NetworkNode.Type.SINK)) {
      throw setting.error("jobs cannot start at a source or a sink; name a station");
    } else if (start.keySet().stream()
        .map(types::get)
        .anyMatch(NetworkNode.Type.TRANSITION::equals)) {
      throw setting.error("a transition holds no tokens; start them at a place");
    }
    Setting priority = setting.get("priority");
    return new JobClass(
        name,
        home,
        priority.isPresent() ? priority.count(-Integer.MAX_VALUE) : 0,
        Collections.unmodifiableMap(start));
  }

  private NetworkNode node(
      String name, Setting setting, NetworkNode.Type type, List<JobClass> classes) {
    VisitReader reader = new VisitReader(nodeNames, classNames, types, type);
    Visit shared = reader.shared(setting);
    List<Visit> visits = new ArrayList<>(Collections.nCopies(classes.size(), shared));
    for (String className :
        type == NetworkNode.Type.TRANSITION ? List.<String>of() : setting.get("classes").keys()) {
      Setting own = setting.get("classes").get(className);
      visits.set(classNames.find(className, own), reader.own(own, shared));
    }
    for (int i = 0; i < classes.size(); i++) {
      if (classes.get(i).isClosed()) {
        visits.set(i, closed(visits.get(i), type));
      }
    }
    boolean queues = type == NetworkNode.Type.QUEUE;
    boolean isPlace = type == NetworkNode.Type.PLACE;
    int servers = queues ? limit(setting.get("servers").orElse("1"), 1) : Network.UNLIMITED;
    return new NetworkNode(
        name,
        type,
        servers,
        type.hasLine() ? limit(setting.get("capacity"), isPlace ? 0 : 1) : Network.UNLIMITED,
        shared.discipline(),
        type.hasLine()
            && !isPlace
            && setting.get("priority").isPresent()
            && setting.get("priority").choice(Answer.class) == Answer.TRUE,
        type == NetworkNode.Type.FORK ? limit(setting.get("limit"), 1) : Network.UNLIMITED,
        List.copyOf(visits),
        type == NetworkNode.Type.TRANSITION
            ? new ModeReader(nodeNames, classNames, types).read(setting)
            : List.of(),
        queues ? speeds(setting, servers == 1 && shared.discipline() == Discipline.PS) : List.of());
  }

  private static List<Double> speeds(Setting queue, boolean isOneSharedServer) {
    Setting speeds = queue.get("speeds");
    if (!speeds.isPresent()) {
      return List.of();
    } else if (!isOneSharedServer || queue.get("priority").is("true")) {
      throw speeds.error(
          "needs 'discipline: ps', with one server and no priority; m servers are the speeds [1, 2,"
              + " ..., m]");
    } else if (speeds.items().isEmpty()) {
      throw speeds.error("is empty; write the speed with 1, 2, ... jobs present, as in [1, 1.8]");
    }
    for (Setting speed : speeds.items()) {
      if (speed.number() < 1e-100 || speed.number() > 1e100) {
        throw speed.error("is out of range; give a number above 0, such as 1.5");
      }
    }
    return speeds.items().stream().map(Setting::number).toList();
  }

  private enum Answer {
    TRUE,
    FALSE
  }

  /** A closed class comes from no source, and passes over the sinks among equal targets. */
  private Visit closed(Visit visit, NetworkNode.Type type) {
    Routing routing = visit.routing();
    if (routing != null) {
      Choice targets = routing.targets();
      Map<Integer, Double> kept = new LinkedHashMap<>();
      for (int i = 0; i < targets.size(); i++) {
        if (types.get(targets.value(i)) != NetworkNode.Type.SINK) {
          kept.put(targets.value(i), targets.weight(i));
        }
      }
      routing =
          kept.isEmpty()
              ? routing
              : new Routing(routing.strategy(), new Choice(kept), routing.choices());
    }
    return visit.with(type == NetworkNode.Type.SOURCE ? null : visit.service(), routing);
  }

  /** Reads a count that is unlimited unless it is given. */
  static int limit(Setting setting, int least) {
    return !setting.isPresent() || setting.is("unlimited")
        ? Network.UNLIMITED
        : setting.count(least);
  }
}
