package org.stridesim.lp.devs;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.Ending;

/**
 * An atomic model. Its fields are its state, which only its transitions may change. Objects that
 * its {@link Factory} captures are shared, and must never change. No argument may be kept.
 */
public interface Atomic extends Serializable {
  /** The time advance of a state that only an input ends. */
  double PASSIVE = Double.POSITIVE_INFINITY;

  /** Its input and output ports. Asked once, when the model is built. */
  List<Port<?>> ports();

  /** ta: the seconds from the last transition to the next internal one; 0 or more. */
  double timeAdvance();

  /** λ: what it sends just before an internal or confluent transition. Default: nothing. */
  default void output(Outputs outputs) {}

  /** δint: the time advance has run out. */
  void internal(Step step);

  /**
   * δext: inputs have come before the time advance ran out.
   *
   * @param elapsed the seconds since the last transition; 0 if the inputs are stragglers
   */
  void external(double elapsed, Bag inputs, Step step);

  /** δcon: inputs have come just as it ran out. Default: δint, then δext with no time elapsed. */
  default void confluent(Bag inputs, Step step) {
    internal(step);
    external(0, inputs, step);
  }

  /** Completes the initial state at time 0, for instance with a random draw. */
  default void start(Step step) {}

  /** Records what is still open when the run is over. */
  default void finish(Ending ending) {}

  /**
   * Creates an atomic model: on the driver to check its ports, and on the partition that runs it.
   */
  @FunctionalInterface
  interface Factory extends Serializable {
    /** A new object in the initial state. */
    Atomic create();
  }
}
