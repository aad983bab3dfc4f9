package org.stridesim.lp;

import org.stridesim.lp.scenario.Setting;

/**
 * A kind of system that Stride can simulate, found through {@link java.util.ServiceLoader}.
 *
 * @param <K> the kinds of event that its LPs exchange
 */
public interface Model<K extends Enum<K>> {
  /** The value of a scenario's {@code model} key that selects this model. */
  String name();

  /** The enum of event kinds, with at most 256 constants. */
  Class<K> kinds();

  /**
   * Whether a warm-up is looked for and left out, where the scenario says nothing of it. A model
   * whose whole run is the thing to be measured says no.
   */
  default boolean warmsUp() {
    return true;
  }

  /** Reads the model's keys from the scenario and describes the system. Runs on the driver. */
  void define(Setting scenario, Blueprint<K> blueprint);
}
