package org.stridesim.queueing.internal.jmt;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.queueing.internal.jmt.JmvaModel.Customers;
import org.stridesim.queueing.internal.jmt.JmvaModel.Demand;
import org.stridesim.queueing.internal.jmt.JmvaModel.Station;

/**
 * Translates JMVA's what-if analysis into a sweep. Its values stand for themselves if it names a
 * class, and otherwise multiply those of every class.
 */
record JmvaWhatIf(Element analysis, JmvaModel model, List<Double> values, SweepPoints points) {
  /** The value of {@code sweep}. */
  static Keys sweep(Element analysis, JmvaModel model, JmvaRoutes routes) {
    List<Double> values = JmvaModel.amounts(analysis, analysis.required("values"));
    JmvaWhatIf whatIf =
        new JmvaWhatIf(analysis, model, values, new SweepPoints(analysis, values.size()));
    switch (analysis.required("type")) {
      case "Arrival Rates" -> whatIf.arrivals(routes);
      case "Customer Numbers" -> whatIf.populations();
      case "Service Demands" -> whatIf.demands();
      case "Population Mix" -> whatIf.mix();
      default -> throw analysis.error("Stride has no analysis of " + analysis.required("type"));
    }
    return whatIf.points.sweep();
  }

  private void arrivals(JmvaRoutes routes) {
    if (values.contains(0.0)) {
      throw analysis.error("it has a rate of 0, and must stay above that");
    }
    for (int index : chosen()) {
      Customers customers = model.classes().get(index);
      if (!customers.isClosed() && customers.load() > 0) {
        vary(at(routes.reference(index), customers) + "arrivals", customers.load(), Timings::rate);
      }
    }
  }

  private void populations() {
    for (int index : chosen()) {
      Customers customers = model.classes().get(index);
      if (customers.isClosed()) {
        vary(SweepPoints.populationOf(customers.name()), customers.load(), this::whole);
      }
    }
  }

  private void demands() {
    String name = analysis.required("stationName");
    Station station =
        model.stations().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> absent(name));
    for (int index : chosen()) {
      Demand demand = station.demands().get(index);
      if (demand.visits() > 0) {
        vary(
            at(name, model.classes().get(index)) + "service",
            demand.visits() * demand.time(),
            total -> Timings.exponentialOrNone(total / demand.visits()));
      }
    }
  }

  private void mix() {
    List<Customers> closed = model.classes().stream().filter(Customers::isClosed).toList();
    Customers named = model.classes().get(chosen().get(0));
    if (closed.size() != 2 || !isOfOneClass() || !named.isClosed()) {
      throw analysis.error("a population mix needs two closed classes, and names one of them");
    } else if (values.stream().anyMatch(share -> share > 1)) {
      throw analysis.error("a share of the population is above 1");
    }
    double total = closed.get(0).load() + closed.get(1).load();
    for (Customers customers : closed) {
      boolean isNamed = customers.name().equals(named.name());
      vary(
          SweepPoints.populationOf(customers.name()),
          1,
          share -> whole(total * (isNamed ? share : 1 - share)));
    }
  }

  private void vary(String path, double own, DoubleFunction<Object> value) {
    points.vary(path, step -> value.apply(values.get(step) * (isOfOneClass() ? 1 : own)));
  }

  private Object whole(double population) {
    if (Math.abs(population - Math.rint(population)) > 1e-6) {
      throw analysis.error("a step has a population of " + (float) population);
    }
    return Math.round(population);
  }

  private String at(String node, Customers customers) {
    return SweepPoints.at(node, customers.name(), model.classes().size());
  }

  private boolean isOfOneClass() {
    return !analysis.optional("className").isEmpty();
  }

  private List<Integer> chosen() {
    if (!isOfOneClass()) {
      return IntStream.range(0, model.classes().size()).boxed().toList();
    }
    int index = model.classNames().indexOf(analysis.optional("className"));
    if (index < 0) {
      throw absent(analysis.optional("className"));
    }
    return List.of(index);
  }

  private BadInputException absent(String name) {
    return analysis.error("it varies '" + name + "', which the model does not have");
  }
}
