package org.stridesim.driver.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result's metrics by "name scope" or "name scope class". One without a value is left out. */
final class Figures {
  private Figures() {}

  static Map<String, Double> of(JsonNode result) {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (JsonNode metric : result.get("metrics")) {
      if (!metric.get("value").isNull()) {
        figures.put(keyOf(metric), metric.get("value").asDouble());
      }
    }
    return figures;
  }

  static String keyOf(JsonNode metric) {
    String jobClass = metric.get("class").isNull() ? "" : " " + metric.get("class").asText();
    return metric.get("name").asText() + " " + metric.get("scope").asText() + jobClass;
  }

  /** What {@code stride solve} gives; options split at spaces. */
  static Map<String, Double> solved(Path scenario, String options) {
    Object[] words = ("solve FILE --json " + options).strip().split(" ", -1);
    words[1] = scenario.toString();
    return of(Cli.stride(words).json());
  }
}
