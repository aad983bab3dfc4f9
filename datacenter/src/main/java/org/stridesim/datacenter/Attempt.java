package org.stridesim.datacenter;

import java.io.Serializable;

/**
 * One try at running a task. Attempts are ordered as their tasks were submitted.
 *
 * @param failures how many earlier attempts were lost with their hosts
 * @param waited how long those waited for a host
 */
record Attempt(Task task, int failures, long queuedAt, long waited)
    implements Comparable<Attempt>, Serializable {
  static Attempt first(Task task) {
    return new Attempt(task, 0, task.submission(), 0);
  }

  /** The attempt that follows this one's failure. */
  Attempt next(long startedAt, long failedAt) {
    return new Attempt(task, failures + 1, failedAt, waited + startedAt - queuedAt);
  }

  @Override
  public int compareTo(Attempt other) {
    return Integer.compare(task.number(), other.task.number());
  }
}
