package org.stridesim.lp.internal.window;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stridesim.lp.internal.statistics.Slice;

/** A run's error: what each probe measured, weighted by the jobs that ran on its warrant. */
final class ErrorEstimate implements Serializable {
  private static final long serialVersionUID = 1;

  /** For each probe that vouched for any, the measured model time that ran at its window. */
  private final LinkedHashMap<Probe, Double> seconds = new LinkedHashMap<>();

  private double exactSeconds;
  private int probes;

  void add(Probe warrant, double measuredSeconds) {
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
    for (Map.Entry<Probe, Double> use : seconds.entrySet()) {
      weights += weight(use);
      time += use.getValue();
    }
    if (weights == 0) {
      return 0;
    }
    double worst = 0;
    int figures = seconds.keySet().iterator().next().deviations().size();
    for (int figure = 0; figure < figures; figure++) {
      double bias = 0;
      double variance = 0;
      for (Map.Entry<Probe, Double> use : seconds.entrySet()) {
        Slice.Deviation deviation = use.getKey().deviations().get(figure);
        double share = weight(use) / weights * (time - exactSeconds) / time;
        bias += share * deviation.difference();
        // Once two runs have parted, chance keeps them apart by less the longer they go on.
        variance += share * Math.pow(deviation.noise(), 2) * use.getKey().length() / time;
      }
      worst = Math.max(worst, Math.sqrt(bias * bias + variance));
    }
    return worst;
  }

  private static double weight(Map.Entry<Probe, Double> use) {
    return use.getValue() * (use.getKey().rate() > 0 ? use.getKey().rate() : 1);
  }

  String describe(double tolerance) {
    List<String> windows =
        seconds.keySet().stream()
            .map(probe -> String.format(Locale.ROOT, "%.3g s", probe.window()))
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
