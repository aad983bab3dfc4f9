package org.stridesim.lp.internal.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.population.Node;
import org.stridesim.lp.internal.population.Population;

/**
 * The work given to one group's nodes, by which an overloaded service is found.
 *
 * @param work seconds of service asked of the whole group
 * @param events how many events its nodes ran
 * @param busiest the node that was given most, if it has any here
 */
record Load(double work, long events, @Nullable Node busiest) implements Serializable {
  /** Fewer may outlast a short run by chance, and show no rate. */
  private static final int FEWEST_JOBS = 20;

  /** Of equals the first is named, however the nodes are bundled or placed. */
  private static final Comparator<Node> BY_WORK =
      Comparator.comparingDouble(Node::work).thenComparingInt(node -> -node.number());

  /** One load for each of the model's groups. */
  static List<Load> of(Kernel kernel) {
    List<Load> loads = new ArrayList<>();
    Population population = kernel.population();
    int process = 0;
    for (Definition.Cohort group : kernel.definition().groups()) {
      Load load = new Load(0, 0, null);
      int end = group.layout().first() + group.layout().size();
      for (;
          process < population.size() && population.account(process).address() < end;
          process++) {
        for (Node node : kernel.nodesOf(process)) {
          load = load.plus(new Load(node.work(), node.events(), node));
        }
      }
      loads.add(load);
    }
    return loads;
  }

  Load plus(Load other) {
    boolean mineIsBusier =
        other.busiest == null || (busiest != null && BY_WORK.compare(busiest, other.busiest) >= 0);
    return new Load(
        work + other.work, events + other.events, mineIsBusier ? busiest : other.busiest);
  }

  /** A warning, if the group or its busiest node was given as much work as it can do, or more. */
  Optional<String> warning(Definition definition, Definition.Cohort group, double seconds) {
    if (group.servers() == 0 || busiest == null || seconds <= 0 || events < FEWEST_JOBS) {
      return Optional.empty();
    }
    double eachCanDo = group.servers() * seconds;
    double load = work / (eachCanDo * group.nodes().size());
    // A service at exactly 100% measures a little under as often as over.
    if (load >= 1 - Math.min(0.05, spread(events))) {
      return Optional.of(describe("service '" + group.layout().kind() + "'", load));
    }
    double peak = busiest.work() / eachCanDo;
    return busiest.events() >= FEWEST_JOBS && peak >= 1 + spread(busiest.events())
        ? Optional.of(describe("node " + definition.keyOfNode(busiest.number()), peak))
        : Optional.empty();
  }

  /** The busiest node's work over the group's mean; 1 if that may be chance. */
  double skew(Definition.Cohort group) {
    if (busiest == null || work <= 0 || busiest.events() < FEWEST_JOBS) {
      return 1;
    }
    double skew = busiest.work() * group.nodes().size() / work;
    return skew > 1 + spread(busiest.events()) ? skew : 1;
  }

  /** Three standard errors of a load that was measured over this many exponential jobs. */
  private static double spread(long jobs) {
    return 3 * Math.sqrt(2.0 / jobs);
  }

  private static String describe(String what, double load) {
    return String.format(
        Locale.ROOT,
        "%s is loaded at %.0f%%: its queues grow without bound, so the figures have no steady state"
            + " and depend on the run's length; add capacity or lower the rate",
        what,
        100 * load);
  }
}
