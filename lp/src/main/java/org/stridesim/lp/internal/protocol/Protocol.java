package org.stridesim.lp.internal.protocol;

/**
 * One partition's part in one plan. No method blocks: a transport calls {@link #receive} until it
 * is true, then {@link #advance} unless the plan {@linkplain #isDone is done}.
 */
public interface Protocol {
  /** Takes in the batches that have come, and returns whether it has stopped waiting. */
  boolean receive(Links links);

  /** Runs events, and sends every other partition one batch. */
  void advance(Links links);

  /** Whether the plan has been carried out, with no batch still on its way here. */
  boolean isDone();

  /** What happened, once it is done. */
  Report report();
}
