package org.stridesim.driver.plan;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One key of an answer, beside its value in the scenario.
 *
 * @param nodesEach how many nodes one more of it adds; 0 if it counts none
 */
public record Change(String service, String key, Object today, Object answer, long nodesEach) {
  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("service", service);
    json.put("key", key);
    json.put("today", today);
    json.put("answer", answer);
    json.put("nodes_each", nodesEach);
    return json;
  }
}
