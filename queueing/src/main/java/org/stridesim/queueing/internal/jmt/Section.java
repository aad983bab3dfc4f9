package org.stridesim.queueing.internal.jmt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A section of a node. Its parameters' names and order vary between versions of JMT, so they are
 * taken by name or by class; one that is left over is refused unless it switches nothing on.
 */
final class Section {
  private static final Set<String> IDLE_VALUES = Set.of("null", "false", "-1", "0", "0.0");
  private static final Set<String> IDLE_STRATEGIES =
      Set.of("ZeroServiceTimeStrategy", "DisabledServiceTimeStrategy", "NoVacationStrategy");

  /** These have no effect, or only beside a parameter that is refused. */
  private static final Set<String> IGNORED =
      Set.of(
          "numberOfVisits",
          "retrialDistributions",
          "schedulingPolicy",
          "serversPerServerType",
          "serverCompatibilities");

  private final Element element;
  private final List<Element> left = new ArrayList<>();

  Section(Element element) {
    this.element = element;
    for (Element parameter : element.parts()) {
      boolean isBundle =
          parameter.parts().stream().anyMatch(part -> part.name().equals("serverNames"));
      left.addAll(isBundle ? parameter.parts() : List.of(parameter));
    }
    left.removeIf(parameter -> IGNORED.contains(parameter.name()));
  }

  String kind() {
    return element.kind();
  }

  /** The first parameter not yet taken whose name or class is one of these. */
  Optional<Element> take(String... names) {
    List<String> wanted = List.of(names);
    Optional<Element> found =
        left.stream()
            .filter(
                parameter -> wanted.contains(parameter.name()) || wanted.contains(parameter.kind()))
            .findFirst();
    found.ifPresent(left::remove);
    return found;
  }

  Element require(String... names) {
    return take(names)
        .orElseThrow(() -> element.damaged("the section " + kind() + " has no " + names[0]));
  }

  /** Refuses the first parameter that has not been taken and would change the results. */
  void rejectRest(String node) {
    for (Element parameter : left) {
      if (!isIdle(parameter)) {
        throw parameter.unsupported(describe(parameter) + " at '" + node + "'");
      }
    }
  }

  private boolean isIdle(Element parameter) {
    return switch (parameter.name()) {
      case "serverNames" -> parameter.parts().size() <= 1;
      case "classParallelism", "serversNumRequired" ->
          parameter.parts().stream()
              .flatMap(part -> part.leaves().stream())
              .allMatch(leaf -> leaf.value().equals("1"));
      case "maxRunning" -> !kind().equals("PSServer") || parameter.count() < 0;
      default -> parameter.leaves().stream().allMatch(Section::isIdleLeaf);
    };
  }

  private static boolean isIdleLeaf(Element leaf) {
    boolean isEmptyArray = leaf.optional("array").equals("true");
    return isEmptyArray
        || leaf.name().equals("stationName")
        || IDLE_VALUES.contains(leaf.value())
        || IDLE_STRATEGIES.contains(leaf.kind());
  }

  private static String describe(Element parameter) {
    return switch (parameter.name()) {
      case "serverNames" -> "heterogeneous servers (several server types)";
      case "classParallelism", "serversNumRequired" ->
          "class parallelism (jobs that need several servers)";
      case "maxRunning" -> "limited processor sharing (maxRunning)";
      case "enablingConditions", "inhibitingConditions", "resourceConditions" ->
          "a station or transition that holds tokens of places (" + parameter.name() + ")";
      case "Impatience" -> "impatience (balking or reneging)";
      default -> "the parameter '" + parameter.name() + "'";
    };
  }
}
