package org.stridesim.driver.result;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * The delay nodes of a queueing network. One has a server for every job, so what JMT calls its
 * utilisation is its number of jobs: no share of anything, and no limit on capacity.
 */
public record Delays(Set<String> names) {
  /** Those of a resolved scenario; none in a model of another kind. */
  public static Delays in(Map<String, Object> scenario) {
    Map<?, ?> nodes = scenario.get("nodes") instanceof Map<?, ?> found ? found : Map.of();
    return new Delays(
        nodes.entrySet().stream()
            .filter(node -> isDelay(node.getValue()))
            .map(node -> node.getKey().toString())
            .collect(Collectors.toSet()));
  }

  private static boolean isDelay(Object node) {
    return node instanceof Map<?, ?> keys
        && String.valueOf(keys.get("type")).equalsIgnoreCase("delay");
  }

  /** Whether a metric is the utilisation of one of them. */
  public boolean isUtilization(Metric metric) {
    return metric.name().equals("utilization") && names.contains(metric.label().scope());
  }

  /** Some metrics, without those utilisations. */
  public List<Metric> omitFrom(List<Metric> metrics) {
    return metrics.stream().filter(metric -> !isUtilization(metric)).toList();
  }
}
