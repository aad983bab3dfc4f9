package org.stridesim.queueing.internal.simulation.transit;

/** The kinds of event in a network. */
public enum NetworkEvent {
  /** Time 0: sources start, and the first jobs take their places. */
  START,
  /** A job reaches a node. */
  ARRIVE,
  /** A node's timer rings. */
  WAKE,
  /** A task has gone to a sink, and tells its fork. */
  TASK_ENDED,
  /** A task has been dropped, and tells its fork. */
  TASK_LOST,
  /** The jobs of an instant have moved, and transitions have their turn. */
  FIRE
}
