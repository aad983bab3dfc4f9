package org.stridesim.partitioning.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * For each part, a heap of its vertices that may move, by gain. Among equal gains the latest comes
 * first, which lets a search follow a border across a plateau.
 */
final class GainQueues {
  static final int NONE = -1;

  private final IntArrayList[] heaps;
  private final int[] owners;
  private final int[] positions;

  /** A vertex's gain, above the time at which it was set. */
  private final long[] keys;

  private int time;

  /** Empty queues. A vertex's owner must not change while it is in one. */
  GainQueues(int parts, int[] owners) {
    this.heaps = new IntArrayList[parts];
    this.owners = owners;
    this.positions = new int[owners.length];
    this.keys = new long[owners.length];
    Arrays.setAll(heaps, part -> new IntArrayList());
    Arrays.fill(positions, NONE);
  }

  /** Adds a vertex, or changes its gain. */
  void put(int vertex, int gain) {
    IntArrayList heap = heaps[owners[vertex]];
    keys[vertex] = (long) gain << Integer.SIZE | Integer.toUnsignedLong(time++);
    if (positions[vertex] == NONE) {
      positions[vertex] = heap.size();
      heap.add(vertex);
    }
    sift(heap, positions[vertex], vertex);
  }

  /** The gain that a vertex was last given. */
  int gainOf(int vertex) {
    return (int) (keys[vertex] >> Integer.SIZE);
  }

  /** Takes out the best vertex of all, if there is one. */
  int poll() {
    int best = NONE;
    for (IntArrayList heap : heaps) {
      if (!heap.isEmpty() && (best == NONE || keys[heap.getInt(0)] > keys[best])) {
        best = heap.getInt(0);
      }
    }
    return best == NONE ? NONE : poll(owners[best]);
  }

  /** Takes out the best vertex of a part, if there is one. */
  int poll(int part) {
    IntArrayList heap = heaps[part];
    if (heap.isEmpty()) {
      return NONE;
    }
    int best = heap.getInt(0);
    int last = heap.popInt();
    positions[best] = NONE;
    if (last != best) {
      sift(heap, 0, last);
    }
    return best;
  }

  void clear() {
    for (IntArrayList heap : heaps) {
      while (!heap.isEmpty()) {
        positions[heap.popInt()] = NONE;
      }
    }
  }

  /** Puts a vertex in its place, up or down from a free position. */
  private void sift(IntArrayList heap, int free, int vertex) {
    int[] slots = heap.elements();
    int at = free;
    while (at > 0 && keys[slots[(at - 1) / 2]] < keys[vertex]) {
      at = fill(slots, at, (at - 1) / 2);
    }
    for (int child = 2 * at + 1; child < heap.size(); child = 2 * at + 1) {
      if (child + 1 < heap.size() && keys[slots[child + 1]] > keys[slots[child]]) {
        child++;
      }
      if (keys[slots[child]] <= keys[vertex]) {
        break;
      }
      at = fill(slots, at, child);
    }
    slots[at] = vertex;
    positions[vertex] = at;
  }

  private int fill(int[] slots, int free, int from) {
    slots[free] = slots[from];
    positions[slots[free]] = free;
    return from;
  }
}
