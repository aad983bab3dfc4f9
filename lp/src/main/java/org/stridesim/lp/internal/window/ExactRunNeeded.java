package org.stridesim.lp.internal.window;

/** No window is both accurate and faster than an exact run, which has to be started instead. */
public final class ExactRunNeeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean parallel;

  ExactRunNeeded(String reason, boolean parallel) {
    super(reason, null, false, false);
    this.parallel = parallel;
  }

  /** Whether, on one machine, the exact run would be faster in parallel than sequentially. */
  public boolean parallel() {
    return parallel;
  }
}
