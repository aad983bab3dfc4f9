package org.stridesim.driver.plan;

import java.util.List;
import java.util.Map;
import org.stridesim.lp.scenario.Scenario;

/** A way to choose which configurations to try. */
interface Search {
  /** Gives a scenario a candidate's values, and takes nodes down. */
  void apply(Map<String, Object> values, Scenario scenario);

  /**
   * The best candidate that meets the objective, or else the most generous that was tried. Given
   * the same verdicts, it tries the same candidates.
   */
  Candidate find(Judge judge);

  /** What the values amount to, such as {@code nodes} and {@code cost}. */
  Map<String, Number> totals(Map<String, Object> values);

  /** The values beside the scenario's own. */
  List<Change> changes(Map<String, Object> values);

  /** Whether the search could go no further than these values. */
  boolean isLimit(Map<String, Object> values);

  /** How much work it is likely to be. */
  Outlook outlook();

  /** What qualifies the answer that was found last. */
  List<String> notes();
}
