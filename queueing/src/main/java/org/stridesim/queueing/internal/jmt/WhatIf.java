package org.stridesim.queueing.internal.jmt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Service;

/**
 * Translates a what-if analysis into a sweep: equal steps from the model's own value to another.
 */
final class WhatIf {

  private final Element analysis;
  private final Network network;
  private final Map<String, Element> fields = new HashMap<>();
  private final SweepPoints points;

  private WhatIf(Element analysis, Network network) {
    this.analysis = analysis;
    this.network = network;
    analysis.all("field").forEach(field -> fields.put(field.name(), field));
    this.points = new SweepPoints(analysis, number("Steps"));
  }

  /** The analysis that a file has switched on, if any. */
  static Optional<Element> in(Element root) {
    return root.all("jmodel").stream()
        .flatMap(layout -> layout.all("parametric").stream())
        .filter(analysis -> analysis.optional("enabled").equals("true"))
        .findFirst();
  }

  static boolean variesPopulations(Element analysis) {
    return analysis.kind().matches("(NumberOfCustomer|PopulationMix).*");
  }

  /** The value of {@code sweep}. */
  static Keys sweep(Element analysis, Network network) {
    WhatIf whatIf = new WhatIf(analysis, network);
    switch (analysis.kind().replace("ParametricAnalysis", "")) {
      case "Seed" -> {
        return new Keys(analysis).put("replications", whatIf.points.size());
      }
      case "ArrivalRate" -> whatIf.arrivals();
      case "ServiceTimes" -> whatIf.services();
      case "NumberOfCustomer" -> whatIf.populations();
      case "PopulationMix" -> whatIf.mix();
      case "NumberOfServers" -> whatIf.count("servers", NetworkNode::servers);
      case "TotalStationCapacity" -> whatIf.count("capacity", NetworkNode::capacity);
      default -> throw analysis.error("Stride has no " + analysis.kind());
    }
    return whatIf.points.sweep();
  }

  private void arrivals() {
    for (NetworkNode node : network.nodes()) {
      if (node.type() == NetworkNode.Type.SOURCE) {
        eachService(
            node,
            (path, gaps) -> {
              double rate = 1 / gaps.mean();
              vary(
                  path + (gaps.isExponential() ? "arrivals" : "speed"),
                  rate,
                  target(rate),
                  next -> gaps.isExponential() ? Timings.rate(next) : (Object) (next / rate));
            });
      }
    }
  }

  private void services() {
    eachService(
        station(),
        (path, service) -> {
          double mean = service.mean();
          vary(
              path + (service.isExponential() ? "service" : "speed"),
              mean,
              target(mean),
              next -> service.isExponential() ? Timings.exponential(next) : (Object) (mean / next));
        });
  }

  /** For one class the file gives the last value, and for all classes a percentage. */
  private double target(double first) {
    if (number("To") <= 0) {
      throw analysis.error("it ends at " + number("To") + ", and must stay above 0");
    }
    return isOfOneClass() ? number("To") : first * number("To") / 100;
  }

  private void eachService(NetworkNode node, BiConsumer<String, Service> action) {
    for (JobClass jobClass : chosenClasses()) {
      Service service = node.visits().get(network.classes().indexOf(jobClass)).service();
      if (service != null && !service.isLoadDependent() && service.mean() > 0) {
        action.accept(
            SweepPoints.at(node.name(), jobClass.name(), network.classes().size()), service);
      }
    }
  }

  private void populations() {
    List<JobClass> closed = chosenClasses().stream().filter(JobClass::isClosed).toList();
    double total = closed.stream().mapToInt(JobClass::population).sum();
    for (JobClass jobClass : closed) {
      double share = total == 0 ? 1.0 / closed.size() : jobClass.population() / total;
      vary(populationOf(jobClass), jobClass.population(), share * number("To"), Math::round);
    }
  }

  private void mix() {
    List<JobClass> closed = network.classes().stream().filter(JobClass::isClosed).toList();
    JobClass chosen = named("Class", closed, JobClass::name);
    if (closed.size() != 2) {
      throw analysis.error("a population mix needs two closed classes");
    }
    int total = closed.get(0).population() + closed.get(1).population();
    double first = (double) Math.round(total * number("From"));
    double last = first + total * (number("To") - number("From"));
    vary(populationOf(chosen), first, last, Math::round);
    vary(
        populationOf(closed.get(1 - closed.indexOf(chosen))),
        first,
        last,
        jobs -> total - Math.round(jobs));
  }

  private void count(String key, ToIntFunction<NetworkNode> present) {
    double first = fields.containsKey("From") ? number("From") : present.applyAsInt(station());
    vary("nodes." + station().name() + "." + key, first, number("To"), Math::round);
  }

  private void vary(String path, double first, double last, Function<Double, Object> value) {
    points.vary(
        path, i -> value.apply(first + (last - first) * i / Math.max(1, points.size() - 1)));
  }

  private static String populationOf(JobClass jobClass) {
    return SweepPoints.populationOf(jobClass.name());
  }

  private boolean isOfOneClass() {
    return field("Is single class").optional("value").equals("true");
  }

  private List<JobClass> chosenClasses() {
    return isOfOneClass()
        ? List.of(named("Class", network.classes(), JobClass::name))
        : network.classes();
  }

  private NetworkNode station() {
    return named("Station", network.nodes(), NetworkNode::name);
  }

  private <T> T named(String field, List<T> candidates, Function<T, @Nullable String> nameOf) {
    String name = field(field).optional("value");
    return candidates.stream()
        .filter(candidate -> name.equals(nameOf.apply(candidate)))
        .findFirst()
        .orElseThrow(
            () -> analysis.error("it varies '" + name + "', which the model does not have"));
  }

  private double number(String name) {
    return field(name).number("value", 0);
  }

  private Element field(String name) {
    Element field = fields.get(name);
    if (field == null) {
      throw analysis.error("it has no field '" + name + "'");
    }
    return field;
  }
}
