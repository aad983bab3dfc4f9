package org.stridesim.wse.hosts;

import java.io.Serializable;
import org.stridesim.lp.Context;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.internal.SearchPurpose;

/**
 * Spells in which a host is slower or faster than usual, as neighbours, heat and garbage make it.
 *
 * @param by the standard deviation of the factor by which work takes longer, which is uniform
 *     around 1
 * @param every the seconds of a spell
 */
record Drift(double by, double every) implements Serializable {
  static Drift read(Setting keys) {
    if (!keys.isPresent()) {
      return new Drift(0, 1);
    }
    Setting by = keys.get("by");
    if (by.fraction() > 0.5) {
      throw by.error("must be at most 50%");
    }
    Setting every = keys.get("every");
    if (every.duration() < 1e-3) {
      throw every.error("must be 1ms or more, such as 4s");
    }
    return new Drift(by.fraction(), every.duration());
  }

  /** The number of the spell that a time lies in. */
  long spellAt(double time) {
    return (long) (time / every);
  }

  double factor(int host, long spell, Context<HostEvent> context) {
    double draw = context.random(SearchPurpose.DRIFT, spell * 1_000_003 + host).uniform();
    return 1 + by * Math.sqrt(3) * (2 * draw - 1);
  }
}
