package org.stridesim.driver.plan;

import java.util.List;
import org.stridesim.lp.scenario.Scenario;

/**
 * A count that a plan may change.
 *
 * @param names what {@code --price} may call it
 * @param written its value in the scenario
 * @param nodesEach how many nodes one more of it adds, given the counts that multiply it
 * @param downKey the model's own key for nodes that are down here; empty if it has none
 * @param alreadyDown that key's value in the scenario
 */
record Resource(
    String key,
    List<String> names,
    int written,
    int least,
    int most,
    long nodesEach,
    String downKey,
    long alreadyDown) {

  String service() {
    return names.get(names.size() - 1);
  }

  Resource within(int low, int high) {
    return new Resource(key, names, written, low, high, nodesEach, downKey, alreadyDown);
  }

  /** Gives the scenario so many, of which some are down. */
  void applyTo(Scenario scenario, int count, int down) {
    boolean modelled = down > 0 && !downKey.isEmpty();
    scenario.set(key, Integer.toString(modelled ? count : count - down), "plan");
    if (modelled) {
      scenario.set(downKey, Long.toString(alreadyDown + down), "--down");
    }
  }
}
