package org.stridesim.lp.internal.description;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stridesim.lp.Description;

/** What a scenario's keys do, by their paths, for those who would change them. */
public final class Controls {
  /**
   * A key that counts a service's nodes or their parts.
   *
   * @param others the service's other such keys
   * @param multipliers those of them whose product is the nodes that one more of this one affects
   * @param isUsual whether a plan sizes it unasked
   * @param canBeDown whether it counts things that fail one by one
   * @param downKey the service's key for those that are down; empty if it has none
   */
  public record Size(
      List<String> others,
      List<String> multipliers,
      boolean isUsual,
      boolean canBeDown,
      String downKey) {
    static Size among(
        String key,
        List<String> all,
        List<String> ofNodes,
        boolean isUsual,
        boolean canBeDown,
        String downKey) {
      return new Size(without(key, all), without(key, ofNodes), isUsual, canBeDown, downKey);
    }

    private static List<String> without(String key, List<String> keys) {
      return keys.stream().filter(other -> !other.equals(key)).toList();
    }
  }

  /** A count that must not change unless another key does, and why. */
  public record Tie(String count, String other, String reason) {}

  final Map<String, Size> sizes = new HashMap<>();
  final Map<String, String> services = new HashMap<>();
  final Map<String, Tie> ties = new LinkedHashMap<>();
  final Set<String> work = new HashSet<>();
  final Set<String> loads = new LinkedHashSet<>();
  final Set<String> factors = new HashSet<>();

  final Map<String, Description.Layouts> layouts = new HashMap<>();
  String pace = "";

  Controls() {}

  void addAll(Controls more) {
    sizes.putAll(more.sizes);
    services.putAll(more.services);
    ties.putAll(more.ties);
    work.addAll(more.work);
    loads.addAll(more.loads);
    factors.addAll(more.factors);
    pace = more.pace;
  }

  /** The ways to use the nodes that a key counts, if the model proposes any. */
  public Optional<Description.Layouts> layouts(String key) {
    return Optional.ofNullable(layouts.get(key));
  }

  /** The key that speeds all work up, if costs may drift. */
  public Optional<String> pace() {
    return Optional.of(pace).filter(key -> !key.isEmpty());
  }

  /** Every single value in nested maps and lists, by its key path and in the order written. */
  public static Map<String, Object> valuesOf(Map<String, Object> scenario) {
    Map<String, Object> values = new LinkedHashMap<>();
    scenario.forEach((key, value) -> collect(key, value, values));
    return values;
  }

  private static void collect(String path, Object value, Map<String, Object> values) {
    if (value instanceof Map<?, ?> mapping) {
      mapping.forEach((key, child) -> collect(path + "." + key, child, values));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        collect(path + "[" + i + "]", list.get(i), values);
      }
    } else {
      values.put(path, value);
    }
  }

  /** What a key sizes, if anything. */
  public Optional<Size> size(String key) {
    return Optional.ofNullable(sizes.get(key));
  }

  /** The name of the service that a key belongs to: the model's, or else that of its mapping. */
  public String serviceOf(String key) {
    return services.getOrDefault(key, last(parent(key)));
  }

  /** The counts that must not change alone. */
  public Collection<Tie> ties() {
    return List.copyOf(ties.values());
  }

  /** Whether a key counts work or faults. */
  public boolean isWork(String key) {
    return !sizes.containsKey(key) && isWithin(key, work);
  }

  /** The keys that carry load, or that hold rates which do. */
  public Set<String> loads() {
    return loads;
  }

  /** Whether a key multiplies something, and so is no count. */
  public boolean isFactor(String key) {
    return factors.contains(key);
  }

  /** Whether a key is one of some, or lies within one of them. */
  public static boolean isWithin(String key, Set<String> some) {
    for (int end = 0; end < key.length(); end++) {
      if (".[".indexOf(key.charAt(end)) >= 0 && some.contains(key.substring(0, end))) {
        return true;
      }
    }
    return some.contains(key);
  }

  /** The path of the mapping that holds a key; empty at the top level. */
  public static String parent(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf('.')));
  }

  /** A key's own name, without its path. */
  public static String last(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }
}
