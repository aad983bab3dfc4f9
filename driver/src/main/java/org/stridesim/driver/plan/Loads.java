package org.stridesim.driver.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stridesim.driver.sweep.Attempt;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.run.Strain;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * Tells how hard a candidate works. The kernel knows only the load of stations that book their work
 * with it, so that of others, such as shared or bounded queues, comes from metrics.
 */
final class Loads {
  private Loads() {}

  /** The worst of some runs, given their mean metrics. */
  static Strain of(List<Attempt.Replication> runs, List<Metric> metrics, Legend legend) {
    double booked = runs.stream().mapToDouble(run -> run.outcome().load().peak()).max().orElse(0);
    List<String> overloads =
        runs.stream()
            .flatMap(
                run ->
                    Stream.concat(
                        run.outcome().load().overloads().stream(),
                        run.warnings().stream().filter(legend::tellsOfInstability)))
            .distinct()
            .toList();
    Map<String, Double> skews = new HashMap<>();
    for (Attempt.Replication run : runs) {
      run.outcome()
          .load()
          .skews()
          .forEach((service, skew) -> skews.merge(service, skew / runs.size(), Double::sum));
    }
    return new Strain(Math.max(booked, offered(metrics, legend)), overloads, skews);
  }

  /** The highest utilisation that any place would need in order to serve all that arrives. */
  private static double offered(List<Metric> metrics, Legend legend) {
    Map<String, Double> arrivals = byPlace(metrics, legend, Role.ARRIVAL_RATE);
    Map<String, Double> departures = byPlace(metrics, legend, Role.THROUGHPUT);
    double peak = 0;
    for (Metric metric : metrics) {
      if (isOfAllClasses(metric, legend, Role.UTILIZATION)
          && !legend.limitsNothing(metric.label())) {
        double arrived = arrivals.getOrDefault(metric.label().scope(), 0.0);
        double served = departures.getOrDefault(metric.label().scope(), 0.0);
        double load = metric.value() * (served > 0 ? Math.max(1, arrived / served) : 1);
        peak = load > peak ? load : peak;
      }
    }
    return peak;
  }

  private static Map<String, Double> byPlace(List<Metric> metrics, Legend legend, Role role) {
    Map<String, Double> values = new HashMap<>();
    metrics.stream()
        .filter(metric -> isOfAllClasses(metric, legend, role))
        .forEach(metric -> values.put(metric.label().scope(), metric.value()));
    return values;
  }

  private static boolean isOfAllClasses(Metric metric, Legend legend, Role role) {
    return metric.label().jobClass() == null && legend.roleOf(metric.name()) == role;
  }
}
