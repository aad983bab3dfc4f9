package org.stridesim.lp.devs;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.List;
import org.stridesim.lp.Ending;

/**
 * An atomic model whose every move is a hash of all that has happened to it. Its times lie on a
 * coarse grid, so that collisions, bags and zero-time cascades are the rule.
 */
final class Capricious implements Atomic {
  private static final long serialVersionUID = 1;
  static final List<Port<String>> INPUTS = Port.input("in", String.class).times(2);
  static final List<Port<String>> OUTPUTS = Port.output("out", String.class).times(2);
  private static final double[] ADVANCES = {0, 0, 0, 0.5, 1, 1, 2.5, PASSIVE};
  private static final int MOST_AT_AN_INSTANT = 4;

  private final int number;
  private final ObjectArrayList<String> history = new ObjectArrayList<>();
  private long state;
  private double last;
  private int atThisInstant;

  Capricious(int number, long seed) {
    this.number = number;
    this.state = seed;
  }

  @Override
  public List<Port<?>> ports() {
    return List.of(INPUTS.get(0), INPUTS.get(1), OUTPUTS.get(0), OUTPUTS.get(1));
  }

  @Override
  public double timeAdvance() {
    double advance = ADVANCES[(int) (state & 7)];
    return advance == 0 && atThisInstant >= MOST_AT_AN_INSTANT ? 0.5 : advance;
  }

  @Override
  public void output(Outputs outputs) {
    for (int i = 0; i < ((state >> 3) & 3); i++) {
      String value = Long.toHexString(state >>> (4 * ((state >> (8 + i)) & 15)));
      outputs.send(OUTPUTS.get((int) ((state >> (5 + i)) & 1)), value);
    }
  }

  @Override
  public void internal(Step step) {
    note("internal", step);
  }

  @Override
  public void external(double elapsed, Bag inputs, Step step) {
    if (elapsed != step.time() - last || elapsed < 0 || elapsed > timeAdvance()) {
      throw new AssertionError("an elapsed time of " + elapsed + " after " + history);
    }
    note("external " + elapsed + contents(inputs), step);
  }

  @Override
  public void confluent(Bag inputs, Step step) {
    note("confluent " + contents(inputs), step);
  }

  /** A bag has no order. */
  private static List<List<String>> contents(Bag inputs) {
    return INPUTS.stream().map(port -> inputs.on(port).stream().sorted().toList()).toList();
  }

  private void note(String transition, Step step) {
    atThisInstant = step.time() == last ? atThisInstant + 1 : 0;
    last = step.time();
    history.add(last + " " + transition);
    state = HashCommon.murmurHash3(31 * state + history.top().hashCode());
  }

  List<String> history() {
    return history;
  }

  @Override
  public void finish(Ending ending) {
    Diaries.handIn(number, history);
  }
}
