package org.stridesim.lp.devs;

import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/** A link from one port to another. */
public final class Coupling {
  final Pin<?> to;
  final @Nullable Translation<Object, Object> translation;
  double delay;

  Coupling(Pin<?> to, @Nullable Translation<Object, Object> translation) {
    this.to = to;
    this.translation = translation;
  }

  /**
   * Makes values take this many seconds, as if they passed through an atomic model that held each
   * for so long. Where every path between atomic models has a delay, the least is the lookahead.
   */
  public void delay(double seconds) {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new BadInputException(
          "the coupling to " + to + " has a delay of " + seconds + " s; make it 0 or more");
    }
    delay = seconds;
  }
}
