package org.stridesim.driver.result;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * The delay nodes of a queueing network. One has a server for every job, so what JMT calls its
 * utilisation is its number of jobs: no share of anything, and no limit on capacity.
 */
public record Delays(Set<String> names) {
  /** Those of a resolved scenario; none in a model of another kind. */
  public static Delays in(Map<String, Object> scenario) {
    return new Delays(NetworkNodes.ofType(scenario, "delay").keySet());
  }

  /** Some metrics, without the utilisations of these nodes. */
  public List<Metric> omitFrom(List<Metric> metrics) {
    return metrics.stream().filter(metric -> !NetworkNodes.isUtilizationOf(names, metric)).toList();
  }
}
