package org.stridesim.lp.devs;

import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.Ending;

/** Passes on what it receives, at once, so many times. It may start with values to send at 1 s. */
final class Relay<T> implements Atomic {
  private static final long serialVersionUID = 1;

  private final int number;
  private final Port<T> in;
  private final Port<T> out;
  private final List<T> held;
  private final List<T> received = new ArrayList<>();
  private double wait = 1;
  private int passes;

  Relay(int number, Class<T> type, List<T> first, int passes) {
    this.number = number;
    this.in = in(type);
    this.out = out(type);
    this.held = new ArrayList<>(first);
    this.passes = passes;
  }

  static <T> Port<T> in(Class<T> type) {
    return Port.input("in", type);
  }

  static <T> Port<T> out(Class<T> type) {
    return Port.output("out", type);
  }

  @Override
  public List<Port<?>> ports() {
    return List.of(in, out);
  }

  @Override
  public double timeAdvance() {
    return held.isEmpty() || passes == 0 ? PASSIVE : wait;
  }

  @Override
  public void output(Outputs outputs) {
    held.forEach(value -> outputs.send(out, value));
  }

  @Override
  public void internal(Step step) {
    held.clear();
    passes--;
  }

  @Override
  public void external(double elapsed, Bag inputs, Step step) {
    held.addAll(inputs.on(in));
    received.addAll(inputs.on(in));
    wait = 0;
  }

  @Override
  public void finish(Ending ending) {
    Diaries.handIn(number, received);
  }

  /** Two relays that feed each other; the first starts with the values. */
  static <T> Scripted pair(Class<T> type, List<T> values, int passes) {
    return new Scripted(
        10,
        () -> {
          Coupled top = new Coupled("pair");
          Component first = top.add("relay", () -> new Relay<>(0, type, values, passes));
          Component second = top.add("relay", () -> new Relay<>(1, type, List.of(), passes));
          top.connect(first.pin(out(type)), second.pin(in(type)));
          top.connect(second.pin(out(type)), first.pin(in(type)));
          return top;
        });
  }
}
