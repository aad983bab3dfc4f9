package org.stridesim.queueing.internal.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stridesim.lp.scenario.Setting;

/**
 * The names of a network's nodes or classes, and their numbers.
 *
 * @param noun what is named, for messages
 */
public record Names(String noun, Map<String, Integer> numbers) {
  private static final int MOST_LISTED = 12;

  /** The keys of a mapping. */
  public static Names of(String noun, Setting mapping) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    mapping.keys().forEach(name -> numbers.put(name, numbers.size()));
    return new Names(noun, numbers);
  }

  /** The number of the name that a setting holds. */
  public int find(Setting name) {
    return find(name.text(), name);
  }

  int find(String name, Setting blamed) {
    Integer number = numbers.get(name);
    if (number == null) {
      String known = numbers.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
      throw blamed.error(
          "there is no "
              + noun
              + " '"
              + name
              + "'; "
              + (known.isEmpty() ? "declare it" : "use one of " + known)
              + (numbers.size() > MOST_LISTED ? ", ..." : ""));
    }
    return number;
  }

  /** Reads one name or a list of them. */
  List<Integer> findAll(Setting names) {
    List<Integer> found =
        (names.isList() ? names.items() : List.of(names)).stream().map(this::find).toList();
    if (Set.copyOf(found).size() < found.size()) {
      throw names.error("names a " + noun + " twice; keep one");
    }
    return found;
  }

  /** Reads a mapping from names to counts, and leaves out those of 0. */
  Map<Integer, Integer> counts(Setting mapping) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (String name : mapping.keys()) {
      counts.put(
          find(name, mapping.get(name)),
          (int) mapping.get(name).wholeNumber(0, NetworkReader.MOST_JOBS));
    }
    counts.values().removeIf(count -> count == 0);
    return Collections.unmodifiableMap(counts);
  }

  /** Reads one name, a list of equally likely ones, or a mapping from names to probabilities. */
  Choice choice(Setting setting) {
    return setting.isMapping()
        ? Choice.read(setting, name -> find(name, setting.get(name)))
        : Choice.among(findAll(setting));
  }
}
