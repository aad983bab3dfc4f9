package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a JMVA file holds: classes, and each one's visits and service times at each station. */
record JmvaModel(Element parameters, List<Customers> classes, List<Station> stations) {
  /** Beyond this, a chance of 1 in so many visits is lost in rounding. */
  static final double MOST_VISITS = 1e9;

  /**
   * A class.
   *
   * @param load its population, or its rate of arrival
   * @param reference the name of the station at whose visits a closed class counts its cycles
   */
  record Customers(Element element, boolean isClosed, double load, String reference) {
    String name() {
      return element.name();
    }
  }

  /**
   * What a class asks of a station.
   *
   * @param times of a visit; at a load-dependent station, with 1, 2, ... jobs present
   */
  record Demand(Element element, double visits, List<Double> times) {
    double time() {
      return times.get(0);
    }
  }

  /** A station, with a demand for each class. */
  record Station(Element element, List<Demand> demands) {
    String name() {
      return element.name();
    }

    boolean isLoadDependent() {
      return element.tag().equals("ldstation");
    }
  }

  static JmvaModel read(Element root) {
    root.allowOnly("description", "parameters", "algParams", "whatIf", "solutions");
    Element parameters = root.only("parameters");
    parameters.allowOnly("classes", "stations", "ReferenceStation");
    Element classes = parameters.only("classes");
    Element stations = parameters.only("stations");
    classes.allowOnly("closedclass", "openclass");
    for (Element station : stations.children()) {
      if (List.of("prsstation", "holstation").contains(station.tag())) {
        throw station.unsupported("JMVA's priority station '" + station.name() + "'");
      }
    }
    stations.allowOnly("listation", "delaystation", "ldstation");
    NodeKeys.checkSize(classes, classes.children().size(), stations.children().size());
    if (stations.children().isEmpty()) {
      throw stations.error("the model has no stations; define one in JMVA");
    }
    List<String> names = classes.children().stream().map(each -> each.required("name")).toList();
    Map<String, String> references = references(parameters, names);
    String first = stations.children().get(0).required("name");
    return new JmvaModel(
        parameters,
        classes.children().stream()
            .map(each -> customers(each, references.getOrDefault(each.name(), first)))
            .toList(),
        stations.children().stream().map(each -> station(each, names)).toList());
  }

  List<String> classNames() {
    return classes.stream().map(Customers::name).toList();
  }

  /** By the classes' names. Some scripts spell those otherwise here, and rely on the order. */
  private static Map<String, String> references(Element parameters, List<String> classes) {
    Map<String, String> references = new HashMap<>();
    for (Element list : parameters.all("ReferenceStation")) {
      List<Element> entries = list.children();
      List<String> named = entries.stream().map(entry -> entry.required("name")).toList();
      for (int i = 0; i < entries.size(); i++) {
        boolean isKnown = classes.contains(named.get(i));
        if (!isKnown && (entries.size() != classes.size() || named.contains(classes.get(i)))) {
          throw entries
              .get(i)
              .error("there is no class '" + named.get(i) + "'; name one, or delete this line");
        }
        references.put((isKnown ? named : classes).get(i), entries.get(i).required("refStation"));
      }
    }
    return references;
  }

  private static Customers customers(Element element, String reference) {
    boolean isClosed = element.tag().equals("closedclass");
    double load = amount(element, element.required(isClosed ? "population" : "rate"));
    return new Customers(element, isClosed, load, reference);
  }

  private static Station station(Element element, List<String> classes) {
    element.allowOnly("servicetimes", "visits");
    boolean isLoadDependent = element.tag().equals("ldstation");
    List<Element> times = byClass(element.only("servicetimes"), classes);
    List<Element> visits = byClass(element.only("visits"), classes);
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      Element time = times.get(i);
      double count = amount(visits.get(i), visits.get(i).text());
      if (count > MOST_VISITS || (count > 0 && count < 1 / MOST_VISITS)) {
        throw visits
            .get(i)
            .error("visits must be 0, or from 1e-9 to 1e9; scale the service time instead");
      }
      demands.add(
          new Demand(
              time,
              count,
              isLoadDependent ? amounts(time, time.text()) : List.of(amount(time, time.text()))));
    }
    return new Station(element, demands);
  }

  /** A list's items in the order of the classes: by their names, or else as they stand. */
  private static List<Element> byClass(Element list, List<String> classes) {
    list.allowOnly(list.tag(), list.tag().substring(0, list.tag().length() - 1));
    if (list.children().size() != classes.size()) {
      throw list.damaged(
          "<"
              + list.tag()
              + "> has "
              + list.children().size()
              + " entries for "
              + classes.size()
              + " classes");
    }
    Map<String, Element> named = new HashMap<>();
    list.children().forEach(item -> named.put(item.optional("customerclass"), item));
    if (named.keySet().containsAll(classes)) {
      return classes.stream().map(name -> Objects.requireNonNull(named.get(name))).toList();
    }
    for (int i = 0; i < classes.size(); i++) {
      String name = list.children().get(i).optional("customerclass");
      if (!name.equals(classes.get(i)) && classes.contains(name)) {
        throw list.damaged("<" + list.tag() + "> does not name each class once");
      }
    }
    return list.children();
  }

  /** Numbers between semicolons. */
  static List<Double> amounts(Element source, String text) {
    return Arrays.stream(text.replaceFirst(";$", "").split(";", -1))
        .map(item -> amount(source, item.strip()))
        .toList();
  }

  private static double amount(Element source, String text) {
    double amount = source.parse(text);
    if (amount < 0 || (amount > 0 && amount < 1 / Element.GREATEST)) {
      throw source.error("'" + text + "' is out of range; give 0, or a number above 1e-100");
    }
    return amount;
  }
}
