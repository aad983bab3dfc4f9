package org.stridesim.queueing.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stridesim.lp.Label;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.queueing.internal.analysis.RoutingChains.Chain;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;

/** Solves an open, closed or mixed network that has product form. */
public final class ProductForm {
  private enum Method {
    EXACT,
    APPROXIMATE
  }

  private ProductForm() {}

  /** The metrics of a scenario, as {@link org.stridesim.lp.Solvable#solve} gives them. */
  public static Map<Label, Double> solve(Setting scenario, Consumer<String> notes) {
    Setting method = scenario.get("method");
    Network network = Network.read(scenario);
    if (!network.regions().isEmpty()) {
      throw Unsolvable.at(scenario.get("regions"), "a finite capacity region holds jobs back");
    }
    Unsolvable refusal = new Unsolvable(scenario);
    for (NetworkNode node : network.nodes()) {
      if (node.type().isOfNet()) {
        throw refusal.at(node, "it is part of a Petri net");
      }
    }
    Reachability reach = new Reachability(network, scenario);
    List<Chain> chains = RoutingChains.chains(network, refusal);
    int[] populations =
        chains.stream().limit(chains.size() - 1).mapToInt(Chain::population).toArray();

    // A station that no closed job needs stands alone, as in Jackson's theorem.
    Map<Integer, double[]> stretches = new HashMap<>();
    Map<Integer, double[]> busy = new HashMap<>();
    List<Integer> coupled = new ArrayList<>();
    List<Centre> centres = new ArrayList<>();
    for (int node = 0; node < network.nodes().size(); node++) {
      if (network.nodes().get(node).type().serves()) {
        Centre centre = Qualifier.centre(network, reach, node, chains, refusal);
        double[] alone = new double[chains.size()];
        Arrays.fill(alone, centre.stretch(0, 0));
        stretches.put(node, alone);
        if (centre.isPaced() || Arrays.stream(centre.demands()).anyMatch(demand -> demand > 0)) {
          coupled.add(node);
          centres.add(centre);
        }
      }
    }
    checkCyclesTakeTime(centres, populations.length, scenario);
    Equilibrium closed = equilibrium(centres, populations, method, notes);
    for (int k = 0; k < coupled.size(); k++) {
      stretches.put(coupled.get(k), closed.stretch[k]);
      busy.put(coupled.get(k), closed.busy[k]);
    }
    return new SolvedMetrics(network, reach, chains, closed.throughput, stretches, busy).metrics();
  }

  private static void checkCyclesTakeTime(List<Centre> centres, int chains, Setting scenario) {
    for (int chain = 0; chain < chains; chain++) {
      int own = chain;
      if (centres.stream().noneMatch(centre -> centre.demands()[own] > 0)) {
        throw scenario
            .get("classes")
            .error("closed jobs go round in no time; give them service somewhere");
      }
    }
  }

  private static Equilibrium equilibrium(
      List<Centre> centres, int[] populations, Setting method, Consumer<String> notes) {
    boolean approximates = method.isPresent() && method.choice(Method.class) == Method.APPROXIMATE;
    if (centres.stream().anyMatch(Centre::isPaced)) {
      if (approximates || !Convolution.isFeasible(centres, populations)) {
        throw method.error(
            "stations with 'speeds' are only solved exactly"
                + (approximates
                    ? "; leave the method out"
                    : ", and this network is too large for that; simulate it with 'stride run'"));
      }
      notes.accept("exact, by convolution, as there are stations whose speed follows their load");
      return Convolution.solve(centres, populations);
    } else if (populations.length == 0) {
      notes.accept("exact, as an open product-form network");
      return new Equilibrium(0, 0);
    }
    boolean multi = centres.stream().anyMatch(Centre::isMultiServer);
    if (!approximates && !multi && ExactMva.isFeasible(centres, populations)) {
      notes.accept("exact, by mean value analysis");
      return ExactMva.solve(centres, populations);
    } else if (!approximates && multi && Convolution.isFeasible(centres, populations)) {
      notes.accept("exact, by convolution, as there are stations with several servers");
      return Convolution.solve(centres, populations);
    } else if (!approximates && method.isPresent()) {
      throw method.error("these populations are too large to solve exactly; use approximate");
    }
    Linearizer linearizer = new Linearizer(centres, populations.length);
    Equilibrium result = linearizer.solve(populations);
    notes.accept(
        "approximate, by mean value analysis (Linearizer)"
            + (approximates ? "" : ", as the populations are too large to solve exactly"));
    if (!linearizer.converged()) {
      notes.accept("the iteration had not settled when it was stopped; check with 'stride run'");
    }
    return result;
  }
}
