package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of job.
 *
 * @param name null for the one class of a scenario that names none
 * @param reference the node at which a closed class completes a cycle; -1 for an open class
 * @param priority the larger goes first
 * @param start how many jobs are at each node at time 0
 */
public record JobClass(
    @Nullable String name, int reference, int priority, Map<Integer, Integer> start)
    implements Serializable {
  /** Whether its jobs circulate for ever. */
  public boolean isClosed() {
    return reference >= 0;
  }

  /** The number of jobs at time 0. */
  public int population() {
    return start.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** How messages speak of its jobs. */
  public String jobs() {
    return name == null ? "jobs" : "jobs of class '" + name + "'";
  }
}
