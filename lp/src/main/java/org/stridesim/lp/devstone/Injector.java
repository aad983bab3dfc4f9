package org.stridesim.lp.devstone;

import java.util.List;
import org.stridesim.lp.devs.Atomic;
import org.stridesim.lp.devs.Bag;
import org.stridesim.lp.devs.Outputs;
import org.stridesim.lp.devs.Port;
import org.stridesim.lp.devs.Step;

/** Sends some events, one a second. */
final class Injector implements Atomic {
  private static final long serialVersionUID = 1;

  private int left;

  Injector(int events) {
    left = events;
  }

  @Override
  public List<Port<?>> ports() {
    return List.of(Devstone.OUT);
  }

  @Override
  public double timeAdvance() {
    return left > 0 ? 1 : PASSIVE;
  }

  @Override
  public void output(Outputs outputs) {
    outputs.send(Devstone.OUT, left);
  }

  @Override
  public void internal(Step step) {
    left--;
  }

  @Override
  public void external(double elapsed, Bag inputs, Step step) {
    throw new IllegalStateException("the injector has no input");
  }
}
