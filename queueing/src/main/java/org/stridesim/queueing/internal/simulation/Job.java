package org.stridesim.queueing.internal.simulation;

import java.io.Serializable;

/** A job, or one of its tasks. Only the first three fields travel between LPs. */
final class Job implements Serializable {
  private static final long serialVersionUID = 1;

  /** Stands for the absence of a node. */
  static final int NOWHERE = -1;

  int jobClass;

  /** When it left its source, or began its cycle. */
  double birth;

  /** The number of a task's {@link Family}; 0 for a whole job. */
  long family;

  /** The node of this LP that it comes from, or while it waits outside a region, is bound for. */
  int peer = NOWHERE;

  /** When it reached its present node, and that node's region. */
  double arrival;

  double regionArrival;
  double regionAdmission;

  /** Seconds of service that it needs here, and that it still lacked when last interrupted. */
  double work;

  double remaining;

  /** Its place in a {@link JobHeap}: by key, then by ticket. */
  double key;

  long ticket;

  Job(int jobClass, double birth, long family) {
    this.jobClass = jobClass;
    this.birth = birth;
    this.family = family;
  }

  boolean isTask() {
    return family != 0;
  }
}
