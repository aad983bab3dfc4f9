package org.stridesim.lp;

import java.util.Map;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Setting;

/** A {@link Model} that can also work out some of its scenarios analytically. */
public interface Solvable {
  /**
   * The metrics of a scenario, in the order to show them. If it does not qualify, the exception
   * that {@link Setting#error} makes says why.
   *
   * @param notes told which method was used
   */
  Map<Label, Double> solve(Setting scenario, Consumer<String> notes);
}
