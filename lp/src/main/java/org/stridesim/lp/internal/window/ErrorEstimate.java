package org.stridesim.lp.internal.window;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.stridesim.lp.Label;

/** A run's error: what each probe measured, weighted by the jobs that ran on its warrant. */
final class ErrorEstimate implements Serializable {
  private static final long serialVersionUID = 1;

  /** Standard deviations. */
  private static final double UNLIKELY = 1.5;

  /** For each verdict that vouched for any, the measured model time that ran at its window. */
  private final LinkedHashMap<Verdict, Double> seconds = new LinkedHashMap<>();

  private final Map<Label, Double> chances = new HashMap<>();
  private double exactSeconds;
  private int probes;

  void add(Verdict warrant, double measuredSeconds) {
    seconds.merge(warrant, measuredSeconds, Double::sum);
  }

  void addExact(double measuredSeconds) {
    exactSeconds += measuredSeconds;
  }

  void countProbe() {
    probes++;
  }

  /** Takes a standard deviation by chance for a metric, should it be more than the probes found. */
  void allowForChance(Label metric, double deviation) {
    chances.put(metric, deviation);
  }

  /** The largest relative error to expect in mean response time, its p99 and throughput. */
  double error() {
    return worst(Math::hypot);
  }

  /** One that is unlikely to be exceeded. */
  double bound() {
    return worst((bias, chance) -> Math.hypot(bias, UNLIKELY * chance));
  }

  private double worst(DoubleBinaryOperator ofBiasAndChance) {
    double weights = seconds.entrySet().stream().mapToDouble(ErrorEstimate::weight).sum();
    double time = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    Map<String, Double> biases = new HashMap<>();
    Map<String, Double> variances = new HashMap<>();
    for (Map.Entry<Verdict, Double> use : seconds.entrySet()) {
      double share = weight(use) / weights * time / (time + exactSeconds);
      for (Verdict.Finding finding :
          share > 0 ? use.getKey().findings() : List.<Verdict.Finding>of()) {
        String name = finding.measured().name();
        biases.merge(name, share * finding.measured().difference(), Double::sum);
        variances.merge(name, share * finding.chance() * finding.chance(), Double::sum);
      }
    }
    double worst = 0;
    for (Map.Entry<String, Double> bias : biases.entrySet()) {
      double chance =
          Math.max(
              Math.sqrt(variances.getOrDefault(bias.getKey(), 0.0)),
              chances.getOrDefault(Label.of(bias.getKey()), 0.0));
      worst = Math.max(worst, ofBiasAndChance.applyAsDouble(bias.getValue(), chance));
    }
    return worst;
  }

  private static double weight(Map.Entry<Verdict, Double> use) {
    return use.getValue() * (use.getKey().probe().rate() > 0 ? use.getKey().probe().rate() : 1);
  }

  String describe(double tolerance) {
    List<String> windows =
        seconds.keySet().stream().map(verdict -> verdict.probe().windowText()).distinct().toList();
    String range = windows.isEmpty() ? "exact throughout" : "window " + String.join(", ", windows);
    return String.format(
        Locale.ROOT,
        "estimated error %.2f%%, within the tolerance of %.3g%% (%s; %d %s run both ways)",
        100 * error(),
        100 * tolerance,
        range,
        probes,
        probes == 1 ? "slice" : "slices");
  }
}
