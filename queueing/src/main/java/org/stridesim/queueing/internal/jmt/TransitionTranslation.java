package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Translates a transition. Each parameter of its sections is an array with an item for each mode.
 */
record TransitionTranslation(Element node, List<String> classes) {
  private static final int MOST_MODES = 2000;

  Keys translate(Section enabling, Section timing, Section firing) {
    Element names = timing.require("modeNames", "String");
    Element servers = timing.require("numbersOfServers", "Integer");
    Element delays = timing.require("timingStrategies", "ServiceStrategy");
    Element priorities = timing.require("firingPriorities", "Integer");
    Element weights = timing.require("firingWeights", "Double");
    // Some writers leave out a kind of arc that no mode has.
    Map<String, Element> matrices = new LinkedHashMap<>();
    enabling.take("enablingConditions").ifPresent(array -> matrices.put("takes", array));
    enabling.take("inhibitingConditions").ifPresent(array -> matrices.put("unless", array));
    firing
        .take("firingOutcomes", "TransitionMatrix")
        .ifPresent(array -> matrices.put("gives", array));
    List<Element> arrays = new ArrayList<>(List.of(servers, delays, priorities, weights));
    arrays.addAll(matrices.values());
    int count = names.parts().size();
    for (Element array : arrays) {
      if (array.parts().size() != count || count == 0) {
        throw array.damaged(
            "'"
                + node.name()
                + "' has "
                + count
                + " modes, and "
                + array.parts().size()
                + " "
                + array.name());
      } else if (count > MOST_MODES) {
        throw array.error("a transition may have " + MOST_MODES + " modes; split it");
      }
    }
    Keys modes = new Keys(names);
    for (int i = 0; i < count; i++) {
      Keys mode = new Keys(names.part(i));
      Element strategy = delays.part(i);
      delay(strategy).ifPresent(delay -> mode.put("delay", delay, strategy));
      long many = servers.part(i).count();
      if (many != 1) {
        mode.put("servers", many < 0 ? "unlimited" : many, servers.part(i));
      }
      if (priorities.part(i).count() != 0) {
        mode.put("priority", priorities.part(i).count(), priorities.part(i));
      }
      if (weights.part(i).number() != 1) {
        mode.put("weight", weights.part(i).number(), weights.part(i));
      }
      for (Map.Entry<String, Element> matrix : matrices.entrySet()) {
        mode.putUnlessEmpty(matrix.getKey(), arcs(matrix.getValue().part(i)));
      }
      // JMT lets modes share a name, and measures the first.
      String name = names.part(i).value();
      modes.put(
          name.isEmpty() || modes.has(name) ? (name + " (" + (i + 1) + ")").strip() : name,
          mode,
          names.part(i));
    }
    return new Keys(node).put("type", "transition").put("modes", modes);
  }

  private static Optional<Object> delay(Element strategy) {
    return switch (strategy.isNull() ? "null" : strategy.kind()) {
      case "ZeroServiceTimeStrategy" -> Optional.empty();
      case "ServiceTimeStrategy" -> Timings.of(strategy, false);
      default ->
          throw strategy.unsupported(
              "a transition whose timing is " + (strategy.isNull() ? "null" : strategy.kind()));
    };
  }

  /** A matrix has a count for every linked node and class. Up to 0, it means no arc. */
  private Keys arcs(Element matrix) {
    Keys arcs = new Keys(matrix);
    for (Element vector : matrix.part(0).parts()) {
      String end = vector.part(0).value();
      if (arcs.has(end)) {
        throw vector.damaged("'" + node.name() + "' has two sets of arcs for '" + end + "'");
      }
      Element entries = vector.part(1);
      entries.checkClasses(classes);
      Keys counts = new Keys(vector);
      for (int i = 0; i < classes.size(); i++) {
        long count = entries.forClass(classes.get(i), i).map(Element::count).orElse(0L);
        if (count > 0 && classes.size() == 1) {
          arcs.put(end, count, vector);
        } else if (count > 0) {
          counts.put(classes.get(i), count);
        }
      }
      arcs.putUnlessEmpty(end, counts);
    }
    return arcs;
  }
}
