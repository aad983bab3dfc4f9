package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.sweep.Amount;
import org.stridesim.lp.scenario.BadInputException;

/** Finds what a plan can change in a resolved scenario, by the names that all models share. */
final class Inventory {
  private static final int MOST_COUNT = 100_000;
  private static final Pattern OPTION =
      Pattern.compile("([^=]+?)\\s*(?:=\\s*(\\d{1,6})\\s*\\.\\.\\s*(\\d{1,6}))?");

  /** The keys of one service whose product is its size. */
  private static final Set<String> FACTORS = Set.of("partitions", "replicas", "cores");

  /** Every single value, by its key path. */
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** The nodes of a queueing network; none in a model of another kind. */
  private final Map<String, Map<?, ?>> nodes;

  Inventory(Map<String, Object> scenario) {
    scenario.forEach(this::collect);
    nodes = mappingsIn(scenario.get("nodes"));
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

  /** The keys of each node that has one of these types, by its name. */
  Map<String, Map<?, ?>> nodesOfType(String... types) {
    Map<String, Map<?, ?>> chosen = new LinkedHashMap<>(nodes);
    chosen
        .values()
        .removeIf(
            keys -> Stream.of(types).noneMatch(String.valueOf(keys.get("type"))::equalsIgnoreCase));
    return chosen;
  }

  private void collect(String path, Object value) {
    if (value instanceof Map<?, ?> mapping) {
      mapping.forEach((key, child) -> collect(path + "." + key, child));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        collect(path + "[" + i + "]", list.get(i));
      }
    } else {
      values.put(path, value);
    }
  }

  /** Every count of replicas or servers. */
  List<Resource> resources() {
    return values.keySet().stream()
        .filter(key -> Set.of("replicas", "servers").contains(last(key)) && isCount(key))
        .map(this::resource)
        .toList();
  }

  /** Those that {@code --vary} names, each as {@code key} or {@code key=least..most}. */
  List<Resource> resources(List<String> options) {
    List<Resource> chosen = new ArrayList<>();
    for (String option : options) {
      Resource next = named(option);
      for (Resource earlier : chosen) {
        if (earlier.key().equals(next.key()) || multiply(earlier.key(), next.key())) {
          throw error(
              option, "'" + earlier.key() + "' already sizes this service; vary one of them");
        }
      }
      chosen.add(next);
    }
    return chosen;
  }

  private Resource named(String option) {
    Matcher parts = OPTION.matcher(option.strip());
    if (!parts.matches()) {
      throw error(option, "write a key, or a key and a range, such as index.replicas=2..40");
    }
    String key = spelt(parts.group(1));
    if (!isCount(key)) {
      List<String> counts = resources().stream().map(Resource::key).toList();
      throw error(
          option,
          "the scenario has no such count; "
              + (counts.isEmpty()
                  ? "name a whole number that stands in it, not in a file that it names"
                  : "its sizes are " + counts));
    }
    if (parts.group(2) == null) {
      return resource(key);
    }
    int least = Integer.parseInt(parts.group(2));
    int most = Integer.parseInt(parts.group(3));
    if (least < 1 || most < least) {
      throw error(option, "a range starts at 1 or more, and rises");
    }
    return resource(key).within(least, most);
  }

  /** The arrival rates, or a log's speed-up: those that {@code --vary} names, or else all. */
  Map<String, Amount> rates(List<String> options) {
    Map<String, Amount> rates = new LinkedHashMap<>();
    for (String option : options) {
      rates.put(
          spelt(option),
          Amount.parse(values.getOrDefault(spelt(option), "").toString())
              .filter(amount -> amount.value() > 0 && amount.unit() != Amount.Unit.SECONDS)
              .orElseThrow(
                  () -> error(option, "with --max-rate, name a rate or a number to raise")));
    }
    if (options.isEmpty()) {
      values.forEach(
          (key, value) ->
              Amount.parse(value.toString())
                  .filter(amount -> isWorkload(key, amount))
                  .ifPresent(amount -> rates.put(key, amount)));
      nodesOfType("source").forEach((name, keys) -> useSpeeds("nodes." + name + ".", keys, rates));
    }
    return rates;
  }

  /** A source with a distribution of gaps has no rate to scale, so its speed stands for all. */
  private static void useSpeeds(String path, Map<?, ?> source, Map<String, Amount> rates) {
    Map<String, Map<?, ?>> parts = new LinkedHashMap<>(Map.of(path, source));
    mappingsIn(source.get("classes"))
        .forEach((name, keys) -> parts.put(path + "classes." + name + ".", keys));
    if (parts.entrySet().stream()
        .filter(part -> part.getValue().containsKey("arrivals"))
        .allMatch(part -> rates.containsKey(part.getKey() + "arrivals"))) {
      return;
    }
    parts.forEach(
        (part, keys) -> {
          rates.remove(part + "arrivals");
          Object speed = keys.get("speed");
          boolean inherits = !part.equals(path) && source.containsKey("arrivals");
          if (speed != null || (keys.containsKey("arrivals") && !inherits)) {
            rates.put(part + "speed", Amount.parse(Objects.toString(speed, "1")).orElseThrow());
          }
        });
  }

  /** Those of some keys that count things, such as a population, and so take only whole numbers. */
  Set<String> counts(Set<String> keys) {
    return keys.stream()
        .filter(key -> isCount(key) && !Set.of("speed", "speedup").contains(last(key)))
        .collect(Collectors.toSet());
  }

  private static boolean isWorkload(String key, Amount amount) {
    return last(key).equals("speedup")
        || (amount.unit() == Amount.Unit.PER_SECOND && key.matches(".*(workload|arrival).*"));
  }

  private Resource resource(String key) {
    String parent = parent(key);
    long nodesEach = 1;
    for (String factor : List.of("partitions", "replicas")) {
      if (multiply(key, parent + factor) && values.get(parent + factor) instanceof Long count) {
        nodesEach *= count;
      }
    }
    String service = parent.replaceFirst("\\.$", "");
    String name = values.getOrDefault(parent + "name", last(service)).toString();
    int written = Integer.parseInt(String.valueOf(values.get(key)));
    boolean hasDownKey = last(key).equals("replicas") && values.containsKey(parent + "down");
    return new Resource(
        key,
        List.of(key, service, name),
        written,
        1,
        Math.max(written, MOST_COUNT),
        nodesEach,
        hasDownKey ? parent + "down" : "");
  }

  private boolean isCount(String key) {
    return values.get(key) instanceof Long count && count >= 1 && count <= Integer.MAX_VALUE / 2;
  }

  private static boolean multiply(String key, String other) {
    return !key.equals(other)
        && parent(key).equals(parent(other))
        && FACTORS.containsAll(List.of(last(key), last(other)));
  }

  /** An item of a list may be written {@code .0} or {@code [0]}. */
  private String spelt(String key) {
    return values.containsKey(key) ? key : key.strip().replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]");
  }

  /** With its final dot. */
  private static String parent(String key) {
    return key.substring(0, key.lastIndexOf('.') + 1);
  }

  private static String last(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  private static BadInputException error(String option, String mend) {
    return new BadInputException("--vary " + option + ": " + mend);
  }
}
