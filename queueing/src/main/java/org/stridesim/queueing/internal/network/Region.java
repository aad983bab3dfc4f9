package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.List;

/**
 * A finite capacity region: nodes that together admit only so many jobs.
 *
 * @param members one for each class
 * @param limits all of which must hold
 */
public record Region(String name, List<Integer> nodes, List<Member> members, List<Limit> limits)
    implements Serializable {
  /** What a job of one class counts for against limits on jobs and on memory. */
  public record Member(int weight, int size, boolean drops) implements Serializable {}

  /** The greatest total weight and total size of the admitted jobs of some classes. */
  public record Limit(List<Integer> classes, int jobs, int memory) implements Serializable {}
}
