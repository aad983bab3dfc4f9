package org.stridesim.driver.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How good a placement is.
 *
 * @param cut the messages between partitions
 * @param cutFraction their share of all messages between LPs
 * @param balance the busiest partition's load over the mean
 * @param stragglers those of a trial run; null for a graph that has no model behind it
 * @param stragglerFraction their share of the trial's events
 * @param seconds the wall time that computing it took
 */
public record PlacementScore(
    String name,
    long cut,
    double cutFraction,
    double balance,
    @Nullable Long stragglers,
    @Nullable Double stragglerFraction,
    double seconds) {
  /** The fields, in the order of the {@code placements} table. */
  Map<String, @Nullable Object> toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", name);
    json.put("cut", cut);
    json.put("cut_fraction", cutFraction);
    json.put("balance", balance);
    json.put("stragglers", stragglers);
    json.put("straggler_fraction", stragglerFraction);
    json.put("seconds", seconds);
    return json;
  }
}
