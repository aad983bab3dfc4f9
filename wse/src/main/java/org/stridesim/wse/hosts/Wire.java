package org.stridesim.wse.hosts;

import java.io.Serializable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.DoubleField;
import org.stridesim.lp.LongField;

/**
 * What events carry.
 *
 * @param query a query's number in the workload
 * @param key the hash of its text
 * @param part which {@link Part} of it the event is about
 * @param work the seconds that a request takes on a core of speed 1
 * @param cachedWork those of a search whose result is in the cache; in a reply, 1 if it was
 */
record Wire(
    LongField query, LongField key, LongField part, DoubleField work, DoubleField cachedWork)
    implements Serializable {
  static Wire declare(Blueprint<HostEvent> blueprint) {
    return new Wire(
        blueprint.longField(),
        blueprint.longField(),
        blueprint.longField(),
        blueprint.doubleField(),
        blueprint.doubleField());
  }

  /** One shard of one collection, and the host that asks it. */
  record Part(int collection, int shard, int coordinator) {
    private static final int BITS = 21;
    private static final int MASK = (1 << BITS) - 1;

    static Part of(long packed) {
      return new Part(
          (int) (packed >>> (2 * BITS)), (int) (packed >>> BITS) & MASK, (int) packed & MASK);
    }

    long packed() {
      return ((long) collection << (2 * BITS)) | ((long) shard << BITS) | coordinator;
    }
  }
}
