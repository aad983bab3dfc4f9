package org.stridesim.driver.result;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.statistics.Metric;

/** Picks a queueing network's nodes from its resolved scenario. Other models have none. */
public final class NetworkNodes {
  private NetworkNodes() {}

  /** The keys of each node that has one of these types, by its name. */
  public static Map<String, Map<?, ?>> ofType(Map<String, Object> scenario, String... types) {
    Map<String, Map<?, ?>> nodes = mappingsIn(scenario.get("nodes"));
    nodes
        .values()
        .removeIf(
            keys -> Stream.of(types).noneMatch(String.valueOf(keys.get("type"))::equalsIgnoreCase));
    return nodes;
  }

  /** The keys that a node gives again for single classes, by their names. */
  public static Map<String, Map<?, ?>> classesOf(Map<?, ?> node) {
    return mappingsIn(node.get("classes"));
  }

  /** Whether a metric is the utilisation of a node with one of these names. */
  public static boolean isUtilizationOf(Set<String> names, Metric metric) {
    return metric.name().equals("utilization") && names.contains(metric.label().scope());
  }

  private static Map<String, Map<?, ?>> mappingsIn(@Nullable Object value) {
    Map<String, Map<?, ?>> mappings = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> parent) {
      parent.forEach(
          (name, child) -> {
            if (child instanceof Map<?, ?> keys) {
              mappings.put(name.toString(), keys);
            }
          });
    }
    return mappings;
  }
}
