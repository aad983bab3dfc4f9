package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Description;
import org.stridesim.lp.internal.description.Controls;
import org.stridesim.lp.scenario.BadInputException;

/** Finds the counts that a plan can change in a resolved scenario, as its model describes them. */
final class Inventory {
  private static final int MOST_COUNT = 100_000;
  private static final Pattern OPTION =
      Pattern.compile("([^=]+?)\\s*(?:=\\s*(\\d{1,6})\\s*\\.\\.\\s*(\\d{1,6}))?");

  /** A count that the model says nothing of may still be sized, by one who knows what it is. */
  private static final Controls.Size PLAIN =
      new Controls.Size(List.of(), List.of(), false, true, "");

  private final Map<String, Object> values;
  private final Controls controls;

  Inventory(Map<String, Object> scenario, Controls controls) {
    this.values = Controls.valuesOf(scenario);
    this.controls = controls;
  }

  /** Every single value, by its key path. */
  Map<String, Object> values() {
    return values;
  }

  Controls controls() {
    return controls;
  }

  /** Every count that a plan sizes unasked. */
  List<Resource> resources() {
    return values.keySet().stream()
        .filter(key -> sizeOf(key).isUsual() && isCount(key))
        .map(this::resource)
        .toList();
  }

  /** What a plan sizes, and the counts that follow. */
  record Choice(List<Resource> sized, @Nullable Arrangement arrangement) {}

  /** That of some {@code --vary} options. To name a count of a layout only bounds it. */
  Choice choose(List<String> options) {
    List<Resource> chosen = options.isEmpty() ? resources() : resources(options);
    for (Resource size : resources()) {
      Description.Layouts proposals = controls.layouts(size.key()).orElse(null);
      Set<String> keys =
          proposals == null ? Set.of() : proposals.of(size.written(), 0).get(0).keySet();
      List<Resource> sized = chosen.stream().filter(one -> !keys.contains(one.key())).toList();
      boolean isSized = sized.stream().anyMatch(one -> one.key().equals(size.key()));
      if (proposals != null && (isSized || sized.isEmpty())) {
        List<Resource> counts =
            keys.stream()
                .map(
                    key ->
                        chosen.stream()
                            .filter(one -> one.key().equals(key))
                            .findFirst()
                            .orElseGet(() -> resource(key)))
                .toList();
        return new Choice(
            isSized ? sized : List.of(size.within(size.written(), size.written())),
            new Arrangement(size.key(), proposals, counts));
      } else if (sized.size() < chosen.size()) {
        throw new BadInputException(
            "--vary: a layout is chosen for each value of '"
                + size.key()
                + "'; vary that too, or use --set");
      }
    }
    return new Choice(chosen, null);
  }

  /** Those that {@code --vary} names, each as {@code key} or {@code key=least..most}. */
  private List<Resource> resources(List<String> options) {
    List<Resource> chosen = new ArrayList<>();
    for (String option : options) {
      Resource next = named(option);
      for (Resource earlier : chosen) {
        if (earlier.key().equals(next.key())
            || sizeOf(next.key()).others().contains(earlier.key())) {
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
      String example = resources().stream().map(Resource::key).findFirst().orElse("KEY");
      throw error(option, "write a key, or a key and a range, such as " + example + "=2..40");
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
    requireCapacity(option, key);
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

  /** A plan lowers a count as far as it can, so the work to be done must not fall with it. */
  private void requireCapacity(String option, String key) {
    for (Controls.Tie tie : controls.ties()) {
      if (tie.count().equals(key)) {
        String others =
            sizeOf(key).others().stream()
                .map(other -> "the " + Controls.last(other))
                .collect(Collectors.joining(" or "));
        throw error(
            option,
            tie.reason()
                + ", and the fewest would always win; "
                + (others.isEmpty() ? "" : "vary " + others + ", and ")
                + "make one plan for each value of this key, each with its own --set "
                + tie.other());
      }
    }
    if (isOfTheRun(key)) {
      throw error(option, "this says how to simulate, and sizes nothing; name a count of nodes");
    }
    if (controls.isWork(key)) {
      throw error(
          option,
          "this counts work or faults, not capacity, so the least would always win; name a count of"
              + " nodes, or use --max-rate or stride sweep");
    }
  }

  /** Refuses to take down what does not fail by itself, such as the parts of a node. */
  void requireCanBeDown(Resource resource, int down) {
    Controls.Size size = sizeOf(resource.key());
    Optional<String> main =
        size.others().stream().filter(other -> sizeOf(other).canBeDown()).findFirst();
    if (!size.canBeDown()) {
      String nodes = main.map(Controls::last).orElse("nodes");
      String downKey = main.map(key -> sizeOf(key).downKey()).orElse("");
      throw new BadInputException(
          "--down: takes out "
              + nodes
              + ", and '"
              + resource.key()
              + "' does not count those; vary the "
              + nodes
              + (downKey.isEmpty() ? "" : ", or use --set " + downKey + "=" + down));
    }
  }

  /** Whether a key belongs to the simulation, and not to the system that is simulated. */
  static boolean isOfTheRun(String key) {
    return key.matches("seed|samples|max_samples|traces|precision|(engine|random)\\..*");
  }

  private Controls.Size sizeOf(String key) {
    return controls.size(key).orElse(PLAIN);
  }

  private Resource resource(String key) {
    Controls.Size size = sizeOf(key);
    long nodesEach = 1;
    for (String multiplier : size.multipliers()) {
      if (values.get(multiplier) instanceof Long count) {
        nodesEach *= count;
      }
    }
    int written = Integer.parseInt(String.valueOf(values.get(key)));
    return new Resource(
        key,
        List.of(key, Controls.parent(key), controls.serviceOf(key)),
        written,
        1,
        Math.max(written, MOST_COUNT),
        nodesEach,
        size.downKey(),
        values.get(size.downKey()) instanceof Long count ? count : 0);
  }

  boolean isCount(String key) {
    return values.get(key) instanceof Long count && count >= 1 && count <= Integer.MAX_VALUE / 2;
  }

  /** An item of a list may be written {@code .0} or {@code [0]}. */
  String spelt(String key) {
    return values.containsKey(key) ? key : key.strip().replaceAll("\\.(\\d+)(?=\\.|$)", "[$1]");
  }

  static BadInputException error(String option, String mend) {
    return new BadInputException("--vary " + option + ": " + mend);
  }
}
