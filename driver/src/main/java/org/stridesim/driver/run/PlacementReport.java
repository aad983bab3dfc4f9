package org.stridesim.driver.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Placements of one model or graph, with their scores.
 *
 * @param messages the weight of all edges
 * @param survey null for a graph that was read from a file
 */
public record PlacementReport(
    int lps,
    long messages,
    int partitions,
    long seed,
    @Nullable Origin survey,
    List<PlacementScore> scores,
    List<String> warnings) {
  /**
   * The short run that the traffic was measured in.
   *
   * @param pairs how many ordered pairs of LPs had a message
   * @param window that of the trials in which stragglers were counted
   */
  public record Origin(
      String model,
      long events,
      long pairs,
      double modelSeconds,
      double wallSeconds,
      double window) {
    Map<String, Object> toJson() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("events", events);
      json.put("pairs", pairs);
      json.put("model_seconds", modelSeconds);
      json.put("seconds", wallSeconds);
      json.put("window", window);
      return json;
    }
  }

  /** The object that {@code partition --json} prints, for a result stored in the given folder. */
  public Map<String, Object> toJson(String out) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("command", "partition");
    if (survey != null) {
      json.put("model", survey.model());
      json.put("survey", survey.toJson());
    }
    json.put("partitions", partitions);
    json.put("seed", seed);
    json.put("out", out);
    json.put("lps", lps);
    json.put("messages", messages);
    json.put("placements", scores.stream().map(PlacementScore::toJson).toList());
    json.put("warnings", warnings);
    return json;
  }
}
