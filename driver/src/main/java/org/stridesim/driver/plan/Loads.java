package org.stridesim.driver.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stridesim.driver.sweep.Attempt;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.run.Strain;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * Tells how hard a candidate works. The kernel knows only the load of stations that book their work
 * with it, so that of others, such as shared or bounded queues, comes from metrics and warnings.
 */
final class Loads {
  /** What every warning of an unstable queue or a deadlock says. */
  private static final String UNSTEADY = "have no steady state";

  private Loads() {}

  /**
   * The worst of some runs, given their mean metrics and the places that have no servers to fill.
   */
  static Strain of(List<Attempt.Replication> runs, List<Metric> metrics, Set<String> exempt) {
    double booked = runs.stream().mapToDouble(run -> run.outcome().load().peak()).max().orElse(0);
    List<String> overloads =
        runs.stream()
            .flatMap(
                run ->
                    Stream.concat(
                        run.outcome().load().overloads().stream(),
                        run.warnings().stream().filter(warning -> warning.contains(UNSTEADY))))
            .distinct()
            .toList();
    return new Strain(Math.max(booked, offered(metrics, exempt)), overloads);
  }

  /** The highest utilisation that any place would need in order to serve all that arrives. */
  private static double offered(List<Metric> metrics, Set<String> exempt) {
    Map<Label, Double> values = new HashMap<>();
    metrics.forEach(metric -> values.put(metric.label(), metric.value()));
    double peak = 0;
    for (Metric metric : metrics) {
      String place = metric.label().scope();
      if (metric.label().equals(Label.of("utilization").at(place)) && !exempt.contains(place)) {
        double arrived = values.getOrDefault(Label.of("arrival_rate").at(place), 0.0);
        double served = values.getOrDefault(Label.of("throughput").at(place), 0.0);
        double load = metric.value() * (served > 0 ? Math.max(1, arrived / served) : 1);
        peak = load > peak ? load : peak;
      }
    }
    return peak;
  }
}
