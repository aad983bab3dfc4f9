package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/** The steps of a what-if analysis, as the points of a sweep. */
final class SweepPoints {
  private static final int MOST_STEPS = 1000;
  private static final int MOST_VALUES = 100_000;

  private final Element analysis;
  private final List<Keys> points = new ArrayList<>();
  private int varied;

  SweepPoints(Element analysis, double steps) {
    this.analysis = analysis;
    if (steps < 1 || steps > MOST_STEPS) {
      throw analysis.error("it has " + (long) steps + " steps, and may have 1 to " + MOST_STEPS);
    }
    Stream.generate(() -> new Keys(analysis)).limit((long) steps).forEach(points::add);
  }

  /** JMT keeps an analysis that no longer fits its model, so that must not stop a plain run. */
  static void addTo(
      Keys scenario, Element analysis, Supplier<Keys> sweep, Consumer<String> warnings) {
    try {
      scenario.put("sweep", sweep.get(), analysis);
    } catch (BadInputException e) {
      warnings.accept(
          e.getMessage()
              + ", so this what-if analysis is left out; use 'stride sweep --vary' for it");
    }
  }

  static String populationOf(@Nullable String jobClass) {
    return "classes." + jobClass + ".population";
  }

  /** The start of the path of a key that a node has for one of so many classes. */
  static String at(String node, @Nullable String jobClass, int classes) {
    return "nodes." + node + "." + (classes == 1 ? "" : "classes." + jobClass + ".");
  }

  int size() {
    return points.size();
  }

  /** Gives a key its value in each step. */
  void vary(String path, IntFunction<Object> value) {
    if (++varied * points.size() > MOST_VALUES) {
      throw analysis.error("its steps set over " + MOST_VALUES + " values in all");
    }
    for (int i = 0; i < points.size(); i++) {
      points.get(i).put(path, value.apply(i));
    }
  }

  /** The value of {@code sweep}. Steps that come to the same are run once. */
  Keys sweep() {
    if (varied == 0) {
      throw analysis.error("it finds nothing to vary");
    }
    Map<Object, Keys> distinct = new LinkedHashMap<>();
    points.forEach(point -> distinct.putIfAbsent(point.meaning(), point));
    return new Keys(analysis).put("points", List.copyOf(distinct.values()));
  }
}
