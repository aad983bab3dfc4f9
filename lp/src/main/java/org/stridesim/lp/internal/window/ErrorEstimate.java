package org.stridesim.lp.internal.window;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A run's error: what each probe measured, weighted by the jobs that ran on its warrant. */
final class ErrorEstimate implements Serializable {
  private static final long serialVersionUID = 1;

  /** For each verdict that vouched for any, the measured model time that ran at its window. */
  private final LinkedHashMap<Verdict, Double> seconds = new LinkedHashMap<>();

  private double exactSeconds;
  private int probes;

  void add(Verdict warrant, double measuredSeconds) {
    seconds.merge(warrant, measuredSeconds, Double::sum);
  }

  /** Counts a probe, whose own stretch of the run is exact. */
  void addExact(double measuredSeconds) {
    exactSeconds += measuredSeconds;
    probes++;
  }

  /** The largest relative error of mean response time, its p99 and throughput. */
  double error() {
    double weights = 0;
    double time = exactSeconds;
    for (Map.Entry<Verdict, Double> use : seconds.entrySet()) {
      weights += weight(use);
      time += use.getValue();
    }
    if (weights == 0) {
      return 0;
    }
    double worst = 0;
    int figures = seconds.keySet().iterator().next().findings().size();
    for (int figure = 0; figure < figures; figure++) {
      double bias = 0;
      double variance = 0;
      for (Map.Entry<Verdict, Double> use : seconds.entrySet()) {
        Verdict.Finding finding = use.getKey().findings().get(figure);
        double share = weight(use) / weights * (time - exactSeconds) / time;
        if (share > 0) {
          bias += share * finding.measured().difference();
          variance += share * finding.chance() * finding.chance();
        }
      }
      worst = Math.max(worst, Math.sqrt(bias * bias + variance));
    }
    return worst;
  }

  private static double weight(Map.Entry<Verdict, Double> use) {
    return use.getValue() * (use.getKey().probe().rate() > 0 ? use.getKey().probe().rate() : 1);
  }

  String describe(double tolerance) {
    List<String> windows =
        seconds.keySet().stream()
            .map(verdict -> String.format(Locale.ROOT, "%.3g s", verdict.probe().window()))
            .distinct()
            .toList();
    String range = windows.isEmpty() ? "exact throughout" : "window " + String.join(", ", windows);
    return String.format(
        Locale.ROOT,
        "estimated error %.2f%%, within the tolerance of %.3g%% (%s; %d slices run both ways)",
        100 * error(),
        100 * tolerance,
        range,
        probes);
  }
}
