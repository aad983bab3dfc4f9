package org.stridesim.lp.devstone;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Tally;
import org.stridesim.lp.devs.Atomic;
import org.stridesim.lp.devs.Bag;
import org.stridesim.lp.devs.Outputs;
import org.stridesim.lp.devs.Port;
import org.stridesim.lp.devs.Step;

/** DEVStone's atomic model, with no synthetic work: it answers any bag at once with one value. */
final class Stone implements Atomic {
  private static final long serialVersionUID = 1;

  /** A confluent transition counts as one of each. */
  record Totals(Tally internal, Tally external) implements Serializable {}

  private final Totals totals;
  private boolean isActive;
  private long internals;
  private long externals;

  Stone(Totals totals) {
    this.totals = totals;
  }

  @Override
  public List<Port<?>> ports() {
    return List.of(Devstone.IN, Devstone.OUT);
  }

  @Override
  public double timeAdvance() {
    return isActive ? 0 : PASSIVE;
  }

  @Override
  public void output(Outputs outputs) {
    outputs.send(Devstone.OUT, 0);
  }

  @Override
  public void internal(Step step) {
    internals++;
    isActive = false;
  }

  @Override
  public void external(double elapsed, Bag inputs, Step step) {
    externals++;
    isActive = true;
  }

  @Override
  public void finish(Ending ending) {
    ending.observe(totals.internal(), ending.time(), (double) internals);
    ending.observe(totals.external(), ending.time(), (double) externals);
  }
}
