package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Setting;

/** A random choice among whole numbers, such as nodes, classes or counts of tasks. */
public final class Choice implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] values;
  private final double[] weights;
  private final double[] cumulative;

  /** Values with a weight of 0 are left out. */
  Choice(Map<Integer, Double> weighted) {
    values =
        weighted.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    weights =
        weighted.values().stream()
            .filter(weight -> weight > 0)
            .mapToDouble(weight -> weight)
            .toArray();
    cumulative = weights.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  /** All the values, each as likely as any other. */
  static Choice among(List<Integer> values) {
    Map<Integer, Double> weighted = new LinkedHashMap<>();
    values.forEach(value -> weighted.put(value, 1.0));
    return new Choice(weighted);
  }

  /** Reads a mapping from keys, which {@code valueOf} interprets, to probabilities. */
  static Choice read(Setting setting, ToIntFunction<String> valueOf) {
    Map<Integer, Double> weighted = new LinkedHashMap<>();
    double sum = 0;
    for (String key : setting.keys()) {
      double probability = setting.get(key).fraction();
      weighted.merge(valueOf.applyAsInt(key), probability, Double::sum);
      sum += probability;
    }
    if (Math.abs(sum - 1) > 1e-5) {
      throw setting.error("the probabilities add up to " + (float) sum + "; make that 1");
    }
    return new Choice(weighted);
  }

  /** How many values can occur. */
  public int size() {
    return values.length;
  }

  /** One of the values, in the order written. */
  public int value(int index) {
    return values[index];
  }

  /** Its weight as written. */
  public double weight(int index) {
    return weights[index];
  }

  /** Its probability. */
  public double probability(int index) {
    return weights[index] / cumulative[values.length - 1];
  }

  /** The values that can occur. */
  public List<Integer> values() {
    return Arrays.stream(values).boxed().toList();
  }

  /** Draws a value. There must be one; if there is only one, no random number is used. */
  public int sample(RandomStream random) {
    int last = values.length - 1;
    if (last == 0) {
      return values[0];
    }
    int found = Arrays.binarySearch(cumulative, 0, last, random.uniform() * cumulative[last]);
    return values[found >= 0 ? found + 1 : -found - 1];
  }
}
