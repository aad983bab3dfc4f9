package org.stridesim.queueing;

/** Open, closed and mixed queueing networks with several classes of job. */
public final class QueueingModel {
  /** The value of a scenario's {@code model} key that selects this model. */
  public String name() {
    return "queueing";
  }
}
