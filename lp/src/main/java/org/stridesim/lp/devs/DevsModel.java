package org.stridesim.lp.devs;

import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.Setting;

/** A {@link Model} that is written in Parallel DEVS. */
public abstract class DevsModel implements Model<DevsModel.Kind> {
  /** The events that carry the formalism. Models never see them, and they may change. */
  public enum Kind {
    /** Time 0. */
    START,
    /** A time advance may have run out. */
    TIMER,
    /** The start of a value that was sent at this instant. */
    INPUT,
    /** The start of a value that a coupling has delayed. */
    DELAYED_INPUT,
    /** More of a value that one event cannot hold. */
    REST,
    /** Waits for the values of an instant's first round. */
    GATHER,
    /** The bag is complete. */
    TRANSITION
  }

  /** For subclasses, which need a public constructor without arguments. */
  protected DevsModel() {}

  /**
   * Reads the model's keys from the scenario and builds the top coupled model.
   *
   * @param blueprint for declaring measures and the end of the run; LPs, fields and the lookahead
   *     follow from the coupled model
   */
  protected abstract Coupled build(Setting scenario, Blueprint<?> blueprint);

  @Override
  public final Class<Kind> kinds() {
    return Kind.class;
  }

  @Override
  public final void define(Setting scenario, Blueprint<Kind> blueprint) {
    new Flattening(build(scenario, blueprint), blueprint).populate();
  }
}
