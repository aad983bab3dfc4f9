package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stridesim.lp.Description;

/**
 * The counts that go with a size at no cost, and the search among the model's proposals for them.
 *
 * @param sizeKey the count that they must suit
 * @param counts each of them, with its value today and its bounds
 */
record Arrangement(String sizeKey, Description.Layouts proposals, List<Resource> counts) {
  /**
   * The first layout that meets the objective at these sizes, or else the one that comes nearest.
   */
  Candidate judge(Judge judge, Map<String, Object> sizes, int down) {
    int size = ((Number) Objects.requireNonNull(sizes.get(sizeKey))).intValue();
    List<Candidate> tried = new ArrayList<>();
    for (Map<String, Integer> layout : proposals.of(size, down)) {
      Map<String, Object> values = new LinkedHashMap<>(sizes);
      for (Resource count : counts) {
        long proposed = layout.getOrDefault(count.key(), count.written());
        values.put(count.key(), Math.max(count.least(), Math.min(count.most(), proposed)));
      }
      Candidate candidate = judge.judge(values);
      if (candidate.meets()) {
        return candidate;
      }
      tried.add(candidate);
    }
    return Collections.min(tried, Comparator.comparingDouble(Candidate::shortfall));
  }
}
