package org.stridesim.queueing.internal.jmt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stridesim.queueing.internal.jmt.JmvaModel.Customers;
import org.stridesim.queueing.internal.jmt.JmvaModel.Station;

/**
 * Makes up routes that give JMVA's visits, since its files have none. A class takes its stations in
 * order. It repeats one with over 1 visit by chance, and a router before one with fewer lets some
 * jobs pass it by.
 */
final class JmvaRoutes {

  private final JmvaModel model;
  private final Set<String> names = new HashSet<>();

  /** The nodes that are not stations, by the names that they would like. */
  private final Map<String, Added> added = new LinkedHashMap<>();

  private record Added(String name, Element origin, String type, List<Keys> byClass) {}

  /** For each station and class, its way on. */
  private final List<List<Keys>> ways = new ArrayList<>();

  private final List<String> references = new ArrayList<>();

  JmvaRoutes(JmvaModel model, Consumer<String> warnings) {
    this.model = model;
    for (Station station : model.stations()) {
      names.add(station.name());
      ways.add(blanks(station.element()));
    }
    for (int jobClass = 0; jobClass < model.classes().size(); jobClass++) {
      if (model.classes().get(jobClass).isClosed()) {
        routeClosed(jobClass, warnings);
      } else {
        routeOpen(jobClass);
      }
    }
  }

  /** The key {@code to} of each class at a station; no key for one that does not come. */
  List<Keys> from(int station) {
    return ways.get(station);
  }

  /** Where a closed class completes its cycles, or an open one starts. */
  String reference(int jobClass) {
    return references.get(jobClass);
  }

  /** Adds the source, the sink and the routers. */
  void addNodesTo(Keys nodes) {
    for (Added node : added.values()) {
      NodeKeys keys = new NodeKeys(node.origin(), model.classNames());
      keys.shared().put("type", node.type());
      keys.perClass(node.byClass());
      nodes.put(node.name(), keys.merged(), node.origin());
    }
  }

  private void routeOpen(int jobClass) {
    Customers customers = model.classes().get(jobClass);
    Added source = node("Source", "source", customers.element());
    references.add(source.name());
    String first =
        chain(
            jobClass,
            1,
            0,
            model.stations().size(),
            node("Sink", "sink", customers.element()).name());
    if (customers.load() > 0) {
      source
          .byClass()
          .get(jobClass)
          .put("arrivals", Timings.rate(customers.load()), customers.element())
          .put("to", first);
    }
  }

  private void routeClosed(int jobClass, Consumer<String> warnings) {
    Customers customers = model.classes().get(jobClass);
    int count = model.stations().size();
    int home = model.stations().stream().map(Station::name).toList().indexOf(customers.reference());
    if (home < 0) {
      throw customers
          .element()
          .error(
              "its reference station '"
                  + customers.reference()
                  + "' is not in the model; name one that is");
    } else if (customers.load() > 0
        && model.stations().stream()
            .map(station -> station.demands().get(jobClass))
            .allMatch(demand -> demand.visits() * demand.time() == 0)) {
      throw customers
          .element()
          .error(
              "the class '" + customers.name() + "' has no service demand anywhere; give it one");
    }
    double unit = model.stations().get(home).demands().get(jobClass).visits();
    if (unit > 0) {
      references.add(customers.reference());
      ways.get(home)
          .get(jobClass)
          .put("to", chain(jobClass, unit, home + 1, count - 1, customers.reference()));
      return;
    }
    Added start = node("Cycle", "router", customers.element());
    references.add(start.name());
    start.byClass().get(jobClass).put("to", chain(jobClass, 1, 0, count, start.name()));
    warnings.accept(
        customers
            .element()
            .at(
                "the class '"
                    + customers.name()
                    + "' never visits its reference station '"
                    + customers.reference()
                    + "', so one cycle is its visits as they are written"));
  }

  /**
   * Links so many stations, from the first on and round the list, and returns the way in.
   *
   * @param unit the visits that count as 1
   */
  private String chain(int jobClass, double unit, int first, int count, String end) {
    String next = end;
    for (int i = first + count - 1; i >= first; i--) {
      int index = i % model.stations().size();
      Station station = model.stations().get(index);
      double visits = station.demands().get(jobClass).visits() / unit;
      if (visits == 0) {
        continue;
      }
      ways.get(index)
          .get(jobClass)
          .put("to", visits > 1 ? either(station, next, 1 / visits, station.name()) : next);
      if (visits >= 1) {
        next = station.name();
      } else {
        Added router = node("Before " + station.name(), "router", station.element());
        router.byClass().get(jobClass).put("to", either(station, station.name(), visits, next));
        next = router.name();
      }
    }
    return next;
  }

  private static Keys either(Station station, String target, double chance, String otherwise) {
    if (chance < 1 / JmvaModel.MOST_VISITS) {
      throw station
          .element()
          .error(
              "its visits and the reference station's differ over 1e9 times; scale a service time"
                  + " instead");
    }
    BigDecimal rounded = Keys.tidy(chance);
    return new Keys(station.element())
        .put(target, rounded)
        .put(otherwise, BigDecimal.ONE.subtract(rounded));
  }

  private Added node(String wanted, String type, Element origin) {
    return added.computeIfAbsent(
        wanted,
        absent -> {
          String name = wanted;
          for (int i = 2; !names.add(name); i++) {
            name = wanted + " " + i;
          }
          return new Added(name, origin, type, blanks(origin));
        });
  }

  private List<Keys> blanks(Element origin) {
    return Stream.generate(() -> new Keys(origin)).limit(model.classes().size()).toList();
  }
}
