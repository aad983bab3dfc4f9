package org.stridesim.lp.internal.protocol;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.kernel.Kernel;

/** One share of a running model. Between plans, its kernel is all the state that it has. */
public final class Partition implements Serializable {
  private static final long serialVersionUID = 1;

  private final Kernel kernel;
  private final Outboxes outboxes;

  /** A copy of the kernel as it was at some earlier time, for trials to start from. */
  private @Nullable Kernel snapshot;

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

  /** Remembers the present state. */
  public void takeSnapshot() {
    snapshot = kernel.fork();
  }

  /** Runs plans from the snapshot, and leaves the real state alone, until {@link #endTrial}. */
  public void beginTrial(boolean keepSnapshot) {
    Kernel origin = Objects.requireNonNull(snapshot, "a trial starts from a snapshot");
    trial = keepSnapshot ? origin.fork() : origin;
    snapshot = keepSnapshot ? origin : null;
  }

  /** Throws away the trial's state. */
  public void endTrial() {
    trial = null;
  }

  /** Frees the snapshot. */
  public void dropSnapshot() {
    snapshot = null;
  }
}
