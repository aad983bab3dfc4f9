package org.stridesim.queueing.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The Markov chain of a net's markings, solved by linear algebra. A marking that is left at once is
 * a state like any other, whose weights stand for rates and whose time does not count.
 */
final class MarkingChain {
  private static final int MOST_MARKINGS = 150;

  private final RandomNet net;
  private final List<List<Integer>> markings = new ArrayList<>();

  /** By marking and mode. */
  private final List<double[]> rates = new ArrayList<>();

  private final BitSet vanishing = new BitSet();
  private final RealMatrix flows = MatrixUtils.createRealMatrix(MOST_MARKINGS, MOST_MARKINGS);

  private MarkingChain(RandomNet net) {
    this.net = net;
  }

  /**
   * The mean of each slot and the rate of each mode, by their metrics' keys. There are none unless
   * the net has one steady state, over some markings that take time.
   */
  static Map<String, Double> solve(RandomNet net) {
    MarkingChain chain = new MarkingChain(net);
    return chain.explore() ? chain.figures() : Map.of();
  }

  private boolean explore() {
    markings.add(net.slots().stream().map(RandomNet.Slot::start).toList());
    for (int from = 0; from < markings.size(); from++) {
      rates.add(ratesIn(from));
      for (int mode = 0; mode < net.modes().size(); mode++) {
        double rate = rates.get(from)[mode];
        if (rate > 0) {
          List<Integer> next = net.after(net.modes().get(mode), markings.get(from));
          if (!markings.contains(next)) {
            markings.add(next);
          }
          if (markings.size() > MOST_MARKINGS) {
            return false;
          }
          flows.addToEntry(markings.indexOf(next), from, rate);
          flows.addToEntry(from, from, -rate);
        }
      }
    }
    return true;
  }

  private double[] ratesIn(int state) {
    List<Integer> marking = markings.get(state);
    int top =
        net.modes().stream()
            .filter(mode -> mode.rate() == 0 && net.degree(mode, marking) > 0)
            .mapToInt(RandomNet.Mode::priority)
            .max()
            .orElse(-1);
    vanishing.set(state, top >= 0);
    return net.modes().stream()
        .mapToDouble(
            mode ->
                net.degree(mode, marking)
                    * (top < 0
                        ? mode.rate()
                        : mode.rate() == 0 && mode.priority() == top ? mode.weight() : 0))
        .toArray();
  }

  private Map<String, Double> figures() {
    int size = markings.size();
    RealMatrix balance = flows.getSubMatrix(0, size - 1, 0, size - 1);
    // One balance equation gives way to the sum of 1.
    balance.setRow(0, IntStream.range(0, size).mapToDouble(state -> 1).toArray());
    DecompositionSolver solver = new LUDecomposition(balance, 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      return Map.of();
    }
    double[] shares = solver.getInverse().getColumn(0);
    int[] timed =
        IntStream.range(0, size)
            .filter(state -> !vanishing.get(state) && shares[state] > 1e-9)
            .toArray();
    double time = Arrays.stream(timed).mapToDouble(state -> shares[state]).sum();
    boolean mixes =
        IntStream.range(0, size).anyMatch(state -> vanishing.get(state) && shares[state] > 1e-3);
    if (timed.length < 4 || time < 0.2 || !mixes) {
      return Map.of();
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    for (int state = 0; state < size; state++) {
      double share = shares[state] / time;
      for (int slot = 0; slot < net.slots().size(); slot++) {
        figures.merge(
            "number_of_customers " + net.slotName(slot),
            vanishing.get(state) ? 0 : share * markings.get(state).get(slot),
            Double::sum);
      }
      for (int mode = 0; mode < net.modes().size(); mode++) {
        figures.merge(
            "firing_throughput " + RandomNet.modeName(mode),
            share * rates.get(state)[mode],
            Double::sum);
      }
    }
    return figures;
  }
}
