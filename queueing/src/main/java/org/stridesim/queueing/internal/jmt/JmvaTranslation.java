package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.queueing.internal.jmt.JmvaModel.Customers;
import org.stridesim.queueing.internal.jmt.JmvaModel.Demand;
import org.stridesim.queueing.internal.jmt.JmvaModel.Station;

/** Translates a JMVA model into a network of shared servers with exponential times. */
final class JmvaTranslation {
  /** Lists of times that agree this well give the same solution. */
  private static final double SAME = 1e-6;

  /** Rounding each time to three digits can set two lists this far apart. */
  private static final double ROUNDED = 0.01;

  private final JmvaModel model;
  private final JmvaRoutes routes;
  private final Consumer<String> warnings;

  private JmvaTranslation(JmvaModel model, Consumer<String> warnings) {
    this.model = model;
    this.routes = new JmvaRoutes(model, warnings);
    this.warnings = warnings;
  }

  static Scenario of(Element root, Consumer<String> warnings) {
    JmvaModel model = JmvaModel.read(root);
    JmvaTranslation translation = new JmvaTranslation(model, warnings);
    Keys keys =
        new Keys(root)
            .put("model", "queueing")
            .put("classes", translation.classes())
            .put("nodes", translation.nodes());
    translation.warnOfAlgorithm(root);
    root.all("whatIf").stream()
        .findFirst()
        .filter(analysis -> !analysis.optional("type").isEmpty())
        .ifPresent(
            analysis ->
                SweepPoints.addTo(
                    keys,
                    analysis,
                    () -> JmvaWhatIf.sweep(analysis, model, translation.routes),
                    warnings));
    return keys.toScenario();
  }

  private Keys classes() {
    List<Element> elements = model.classes().stream().map(Customers::element).toList();
    elements.stream()
        .filter(each -> each.number("priority", 0) != elements.get(0).number("priority", 0))
        .findFirst()
        .ifPresent(
            other ->
                warnings.accept(
                    other.at(
                        "the classes' priorities have no effect, as in JMVA, since no station is"
                            + " one that obeys them")));
    return Keys.byName(model.parameters(), elements, this::jobClass);
  }

  private Keys jobClass(Element element) {
    int index = model.classNames().indexOf(element.name());
    Customers customers = model.classes().get(index);
    Keys keys = new Keys(element);
    return customers.isClosed()
        ? keys.put("population", customers.load()).put("reference", routes.reference(index))
        : keys;
  }

  private Keys nodes() {
    Iterator<Integer> numbers = IntStream.range(0, model.stations().size()).iterator();
    Keys nodes =
        Keys.byName(
            model.parameters(),
            model.stations().stream().map(Station::element).toList(),
            element -> station(numbers.next()));
    routes.addNodesTo(nodes);
    return nodes;
  }

  private Keys station(int index) {
    Station station = model.stations().get(index);
    NodeKeys keys = new NodeKeys(station.element(), model.classNames());
    if (station.element().tag().equals("delaystation")) {
      keys.shared().put("type", "delay");
    } else {
      keys.shared()
          .put("discipline", "ps")
          .putAll(station.isLoadDependent() ? speeds(station) : servers(station));
    }
    keys.perClass(station.demands().stream().map(JmvaTranslation::service).toList());
    keys.perClass(routes.from(index));
    return keys.merged();
  }

  private static Keys service(Demand demand) {
    Keys keys = new Keys(demand.element());
    return demand.visits() == 0
        ? keys
        : keys.put("service", Timings.exponentialOrNone(demand.time()));
  }

  private Keys servers(Station station) {
    Element element = station.element();
    double servers = element.number("servers", 1);
    if (servers == 1) {
      return new Keys(element);
    }
    warnings.accept(
        element.at(
            "'"
                + station.name()
                + "' has several servers: its utilization is that of one, where JMVA adds them up"
                + (model.classes().stream().anyMatch(Customers::isClosed)
                    ? ", and JMVA's other figures are an approximation that Stride does not make"
                    : "")));
    return new Keys(element).put("servers", servers);
  }

  /** A station has one speed for each number of jobs, so its classes' times must change alike. */
  private Keys speeds(Station station) {
    List<Double> speeds = List.of();
    double widest = 0;
    for (Demand demand : station.demands()) {
      if (demand.visits() == 0 || demand.times().stream().allMatch(time -> time == 0)) {
        continue;
      }
      List<Double> own = speeds(demand);
      speeds = speeds.isEmpty() ? own : speeds;
      widest = Math.max(widest, gap(own, speeds));
      if (widest > ROUNDED) {
        throw demand
            .element()
            .unsupported(
                "a load-dependent station whose classes' times do not change in proportion, as at '"
                    + station.name()
                    + "'");
      }
    }
    if (widest > SAME) {
      warnings.accept(
          station
              .element()
              .at(
                  "the classes' times at '"
                      + station.name()
                      + "' change in proportion only to within 1%, as rounded ones do; all follow"
                      + " the first class that it serves"));
    }
    return speeds.size() < 2
        ? new Keys(station.element())
        : new Keys(station.element()).put("speeds", speeds);
  }

  /** The greatest relative difference. A list's last speed holds for any further jobs. */
  private static double gap(List<Double> some, List<Double> others) {
    return IntStream.range(0, Math.max(some.size(), others.size()))
        .mapToDouble(
            i ->
                some.get(Math.min(i, some.size() - 1)) / others.get(Math.min(i, others.size() - 1)))
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElse(0);
  }

  /** Up to the last change. Zeros may pad a list beyond the jobs that there are. */
  private List<Double> speeds(Demand demand) {
    List<Double> times = new ArrayList<>(demand.times());
    int zero = times.indexOf(0.0);
    if (zero >= 0) {
      double jobs =
          model.classes().stream()
              .mapToDouble(each -> each.isClosed() ? each.load() : Double.POSITIVE_INFINITY)
              .sum();
      if (zero < Math.max(1, jobs)) {
        throw demand
            .element()
            .error(
                "the time with "
                    + (zero + 1)
                    + " jobs present is 0; give one above 0 for each number of jobs");
      }
      times.subList(zero, times.size()).clear();
    }
    while (times.size() > 1 && times.get(times.size() - 1).equals(times.get(times.size() - 2))) {
      times.remove(times.size() - 1);
    }
    return times.stream().map(time -> demand.time() / time).toList();
  }

  private void warnOfAlgorithm(Element root) {
    root.all("algParams").stream()
        .flatMap(settings -> settings.all("algType").stream())
        .filter(algorithm -> !algorithm.name().matches("(?i)|(Mixed )?MVA|RECAL|MoM|CoMoM|Tree.*"))
        .findFirst()
        .ifPresent(
            algorithm ->
                warnings.accept(
                    algorithm.at(
                        "JMVA's algorithm '"
                            + algorithm.name()
                            + "' is not used, so its figures can differ; 'stride solve' is exact"
                            + " where it can be")));
  }
}
