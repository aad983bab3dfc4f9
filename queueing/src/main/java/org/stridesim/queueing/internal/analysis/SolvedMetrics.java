package org.stridesim.queueing.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Label;
import org.stridesim.queueing.internal.analysis.RoutingChains.Chain;
import org.stridesim.queueing.internal.analysis.RoutingChains.ClassStop;
import org.stridesim.queueing.internal.network.MeasuredQuantity;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Service;

/** Turns a solution into the metrics that a run reports, by Little's law. */
final class SolvedMetrics {
  private static final String SYSTEM = "system";

  /** Jobs that pass per second, and how many are present and in service on average. */
  private record Load(double rate, double present, double served) {
    static final Load NONE = new Load(0, 0, 0);

    Load plus(Load other) {
      return new Load(rate + other.rate, present + other.present, served + other.served);
    }
  }

  private final Network network;
  private final Reachability reach;
  private final Map<Label, Double> metrics = new LinkedHashMap<>();

  // By class: the load on each node, and on the system, whose rate is that of completions.
  private final List<Map<Integer, Load>> nodes = new ArrayList<>();
  private final Map<Integer, Load> system = new TreeMap<>();

  /**
   * Gathers the loads.
   *
   * @param throughputs of the closed chains
   * @param stretches of each station, by chain
   * @param busy the same for the time that a job keeps a server busy; 1 where it is absent
   */
  SolvedMetrics(
      Network network,
      Reachability reach,
      List<Chain> chains,
      double[] throughputs,
      Map<Integer, double[]> stretches,
      Map<Integer, double[]> busy) {
    this.network = network;
    this.reach = reach;
    network.nodes().forEach(node -> nodes.add(new TreeMap<>()));
    for (int chain = 0; chain < chains.size(); chain++) {
      double scale = chain < throughputs.length ? throughputs[chain] : 1;
      for (Map.Entry<ClassStop, Double> visits : chains.get(chain).visits().entrySet()) {
        double[] stretch = stretches.get(visits.getKey().node());
        double[] held = busy.get(visits.getKey().node());
        add(
            visits.getKey(),
            scale * visits.getValue(),
            stretch == null ? 0 : stretch[chain],
            held == null ? 1 : held[chain]);
      }
    }
  }

  private void add(ClassStop stop, double rate, double stretch, double busy) {
    NetworkNode node = network.nodes().get(stop.node());
    Service service = node.visits().get(stop.jobClass()).service();
    double served = node.type().serves() ? rate * Objects.requireNonNull(service).mean() : 0;
    nodes
        .get(stop.node())
        .merge(stop.jobClass(), new Load(rate, served * stretch, served * busy), Load::plus);
    boolean completes =
        node.type() == NetworkNode.Type.SINK
            || network.classes().get(stop.jobClass()).reference() == stop.node();
    system.merge(stop.jobClass(), new Load(completes ? rate : 0, served * stretch, 0), Load::plus);
  }

  Map<Label, Double> metrics() {
    Load all = total(system);
    putSystem(null, all, true);
    Map<Integer, Double> completions = new HashMap<>();
    system.forEach(
        (jobClass, load) -> {
          completions.merge(reach.chainOf(jobClass), load.rate(), Double::sum);
          // Means do not tell which class a job's time is credited to if it switches on the way.
          long kin =
              system.keySet().stream()
                  .filter(other -> reach.chainOf(other) == reach.chainOf(jobClass))
                  .count();
          putSystem(nameOf(jobClass), load, kin == 1);
        });
    for (int number = 0; number < nodes.size(); number++) {
      NetworkNode node = network.nodes().get(number);
      putNode(node, null, total(nodes.get(number)), all.rate());
      for (Map.Entry<Integer, Load> own : nodes.get(number).entrySet()) {
        double rate = completions.getOrDefault(reach.chainOf(own.getKey()), 0.0);
        putNode(node, nameOf(own.getKey()), own.getValue(), rate);
      }
    }
    return metrics;
  }

  private void putSystem(@Nullable String jobClass, Load load, boolean withTime) {
    if (withTime) {
      put(MeasuredQuantity.SYSTEM_RESPONSE_TIME, SYSTEM, jobClass, load.present() / load.rate());
    }
    put(MeasuredQuantity.SYSTEM_THROUGHPUT, SYSTEM, jobClass, load.rate());
    put(MeasuredQuantity.SYSTEM_NUMBER_OF_CUSTOMERS, SYSTEM, jobClass, load.present());
  }

  private void putNode(NetworkNode node, @Nullable String jobClass, Load load, double completions) {
    String name = node.name();
    if (node.type().serves()) {
      int servers = node.servers() == Network.UNLIMITED ? 1 : node.servers();
      put(MeasuredQuantity.RESPONSE_TIME, name, jobClass, load.present() / load.rate());
      if (!node.discipline().shares()) {
        double waiting = Math.max(0, load.present() - load.served());
        put(MeasuredQuantity.QUEUE_TIME, name, jobClass, waiting / load.rate());
      }
      put(MeasuredQuantity.RESIDENCE_TIME, name, jobClass, load.present() / completions);
      put(MeasuredQuantity.NUMBER_OF_CUSTOMERS, name, jobClass, load.present());
      put(MeasuredQuantity.UTILIZATION, name, jobClass, load.served() / servers);
    }
    boolean isSink = node.type() == NetworkNode.Type.SINK;
    put(
        isSink ? MeasuredQuantity.THROUGHPUT_PER_SINK : MeasuredQuantity.THROUGHPUT,
        name,
        jobClass,
        load.rate());
  }

  private void put(
      MeasuredQuantity quantity, String scope, @Nullable String jobClass, double value) {
    metrics.put(new Label(quantity.metric(), scope, jobClass), value);
  }

  private @Nullable String nameOf(int jobClass) {
    return network.classes().get(jobClass).name();
  }

  private static Load total(Map<Integer, Load> byClass) {
    return byClass.values().stream().reduce(Load.NONE, Load::plus);
  }
}
