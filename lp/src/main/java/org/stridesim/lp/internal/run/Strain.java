package org.stridesim.lp.internal.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.stridesim.lp.internal.definition.Definition;

/**
 * How hard a run's services were asked to work.
 *
 * @param peak the work given to the most loaded service, as a share of what it can do
 * @param overloads a warning for each service that was given too much
 * @param skews for each service, the work of its busiest node over the mean; 1 if chance explains
 *     it
 */
public record Strain(double peak, List<String> overloads, Map<String, Double> skews)
    implements Serializable {
  /** A run that an earlier release stored has no skews. */
  public Strain {
    skews = Map.copyOf(Objects.requireNonNullElse(skews, Map.of()));
  }

  /** Over the first so many seconds, from one load for each of the model's groups. */
  static Strain of(List<Load> loads, Definition definition, double seconds) {
    double peak = 0;
    List<String> overloads = new ArrayList<>();
    Map<String, Double> skews = new HashMap<>();
    for (int i = 0; i < loads.size(); i++) {
      Definition.Cohort group = definition.groups().get(i);
      double capacity = seconds * group.servers() * group.nodes().size();
      peak = Math.max(peak, capacity > 0 ? loads.get(i).work() / capacity : 0);
      loads.get(i).warning(definition, group, seconds).ifPresent(overloads::add);
      skews.put(group.layout().kind(), loads.get(i).skew(group));
    }
    return new Strain(peak, List.copyOf(overloads), skews);
  }

  /** The same, with what the model itself found to be unstable. */
  Strain and(List<String> instabilities) {
    return new Strain(
        peak, Stream.concat(overloads.stream(), instabilities.stream()).distinct().toList(), skews);
  }

  /** Whether some queue grows without bound. */
  public boolean isOverload() {
    return !overloads.isEmpty();
  }
}
