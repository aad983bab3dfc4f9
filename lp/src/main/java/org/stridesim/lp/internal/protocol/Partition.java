package org.stridesim.lp.internal.protocol;

import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.kernel.Kernel;

/** One share of a running model. Between plans, its kernel is all the state that it has. */
public final class Partition {
  private final Kernel kernel;
  private final Outboxes outboxes;

  private @Nullable Kernel trial;

  /** A partition that carries on from a kernel's state. */
  public Partition(Kernel kernel) {
    this.kernel = kernel;
    this.outboxes = new Outboxes(kernel);
  }

  /** The kernel that plans run on: the trial's, during one. */
  public Kernel kernel() {
    return trial != null ? trial : kernel;
  }

  /** Starts this partition's part in a plan. */
  public Protocol begin(Plan plan) {
    return plan.gait().protocol().start(kernel(), plan, outboxes);
  }

  /** Runs plans on a copy of the present state, and leaves the real one alone, from now on. */
  public void beginTrial() {
    trial = kernel.fork();
  }

  /** Throws that copy away. */
  public void endTrial() {
    trial = null;
  }
}
