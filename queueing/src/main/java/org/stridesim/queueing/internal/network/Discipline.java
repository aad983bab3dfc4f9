package org.stridesim.queueing.internal.network;

/** The order in which a queue serves its jobs. */
public enum Discipline {
  FCFS,
  LCFS,
  RANDOM,
  SJF,
  LJF,
  SEPT,
  LEPT,
  FCFS_PR,
  LCFS_PR,
  SRPT,
  PS,
  DPS,
  GPS;

  /** Whether an arrival may take the server from another job, which later resumes. */
  public boolean preempts() {
    return this == FCFS_PR || this == LCFS_PR || this == SRPT;
  }

  /** Whether all jobs are served at once. */
  public boolean shares() {
    return this == PS || this == DPS || this == GPS;
  }
}
