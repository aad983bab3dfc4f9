package org.stridesim.partitioning.internal.traffic;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Groups vertices knowing only each one's favourite neighbour. A vertex joins its favourite's
 * group, or if that is full, the others that have the same favourite.
 */
final class Merger {
  /** The favourite of a vertex that has no neighbour. */
  static final int NONE = -1;

  private final long[] memberLoads;
  private final long heaviest;
  private final int[] groups;
  private final LongArrayList loads = new LongArrayList();

  /** Forms groups, none of which takes a member that brings its load above {@code heaviest}. */
  Merger(long[] memberLoads, int[] favourites, long heaviest) {
    this.memberLoads = memberLoads;
    this.heaviest = heaviest;
    this.groups = new int[favourites.length];
    int[] overflows = new int[favourites.length];
    Arrays.fill(groups, NONE);
    Arrays.fill(overflows, NONE);
    for (int vertex = 0; vertex < groups.length; vertex++) {
      int favourite = favourites[vertex];
      if (groups[vertex] != NONE) {
        continue;
      }
      if (favourite == NONE) {
        found(vertex);
        continue;
      }
      if (groups[favourite] == NONE) {
        found(favourite);
      }
      if (!join(vertex, groups[favourite]) && !join(vertex, overflows[favourite])) {
        found(vertex);
        overflows[favourite] = groups[vertex];
      }
    }
  }

  private void found(int vertex) {
    groups[vertex] = loads.size();
    loads.add(memberLoads[vertex]);
  }

  private boolean join(int vertex, int group) {
    if (group == NONE || loads.getLong(group) + memberLoads[vertex] > heaviest) {
      return false;
    }
    groups[vertex] = group;
    loads.set(group, loads.getLong(group) + memberLoads[vertex]);
    return true;
  }

  /** How many vertices were grouped. */
  int members() {
    return groups.length;
  }

  int groupOf(int vertex) {
    return groups[vertex];
  }

  /** Each group's load. */
  long[] loads() {
    return loads.toLongArray();
  }
}
