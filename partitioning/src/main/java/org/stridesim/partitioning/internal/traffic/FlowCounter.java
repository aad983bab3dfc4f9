package org.stridesim.partitioning.internal.traffic;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stridesim.lp.internal.kernel.Tap;
import org.stridesim.partitioning.internal.graph.Flows;

/**
 * Counts the messages that one partition's LPs receive, by pair. It logs them and now and then
 * sorts the log into the counts, since a hash table of millions of pairs would miss the cache on
 * every event.
 */
final class FlowCounter implements Tap {
  private static final int SHORTEST_LOG = 1 << 20;
  private static final int CERTAIN = -1;

  private final LongArrayList log = new LongArrayList();
  private Flows counted = new Flows();

  /** Where in the log the events begin that may yet be undone. */
  private int tentativeFrom = CERTAIN;

  @Override
  public void see(double time, int sender, int target) {
    log.add(Flows.pair(sender, target));
    if (tentativeFrom == CERTAIN) {
      countIfLong();
    }
  }

  @Override
  public void speculate() {
    if (tentativeFrom == CERTAIN) {
      tentativeFrom = log.size();
    }
    log.size(tentativeFrom);
  }

  @Override
  public void commit() {
    tentativeFrom = CERTAIN;
    countIfLong();
  }

  private void countIfLong() {
    if (log.size() >= Math.max(SHORTEST_LOG, counted.size())) {
      count();
    }
  }

  /** All messages so far, with one edge for each pair. */
  Flows flows() {
    if (!log.isEmpty()) {
      count();
    }
    log.trim();
    return counted;
  }

  private void count() {
    long[] pairs = log.elements();
    Arrays.sort(pairs, 0, log.size());
    Flows merged = new Flows();
    for (int old = 0, fresh = 0; old < counted.size() || fresh < log.size(); ) {
      if (fresh == log.size() || (old < counted.size() && counted.ends(old) <= pairs[fresh])) {
        merged.add(counted.ends(old), counted.messages(old));
        old++;
      } else {
        merged.add(pairs[fresh++], 1);
      }
    }
    counted = merged;
    log.clear();
  }
}
