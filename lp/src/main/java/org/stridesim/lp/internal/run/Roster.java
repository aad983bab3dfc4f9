package org.stridesim.lp.internal.run;

import java.lang.management.ManagementFactory;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;

/**
 * Says how many threads drive the partitions. With short supersteps, a thread that has to share its
 * core with another program holds up all the rest. Then one thread stands down for a while, and the
 * others take over its partitions. Times are in nanoseconds.
 */
final class Roster {
  /** The JIT compiler crowds the cores at first, but making room for it gains nothing. */
  static final long GRACE = 1_500_000_000;

  /** A thread is judged over several of the scheduler's time slices. */
  static final long LOOK = 16_000_000;

  static final long LONGEST_REST = 32 * LOOK;

  /** A thread that gets less of a core than this is sharing it. */
  private static final double OWN_CORE = 0.65;

  /** With fewer exchanges in a look, a thread may have slept, and its share says nothing. */
  private static final int FEWEST_EXCHANGES = 16;

  private final int most;
  private final LongSupplier wallClock;
  private final LongSupplier threadClock;
  private final long start;
  private int threads;
  private long rest = LOOK;
  private long changedAt;
  private volatile boolean crowded;

  /** A roster for at most so many threads. */
  Roster(int most) {
    this(
        most,
        System::nanoTime,
        () -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
  }

  /** The same, with a clock for the calling thread's processor time; -1 if that is not known. */
  Roster(int most, LongSupplier wallClock, LongSupplier threadClock) {
    this.most = most;
    this.threads = most;
    this.wallClock = wallClock;
    this.threadClock = threadClock;
    this.start = wallClock.getAsLong();
    this.changedAt = start;
  }

  int most() {
    return most;
  }

  /** How many threads work the next shift. To be called while none is working. */
  int nextShift() {
    long now = wallClock.getAsLong();
    if (crowded) {
      // The longer that the cores have been crowded, the longer they are likely to stay so.
      rest = now - changedAt < 4 * LOOK ? Math.min(2 * rest, LONGEST_REST) : LOOK;
      threads--;
      changedAt = now;
      crowded = false;
    } else if (isRestOver(now)) {
      threads++;
      changedAt = now;
    }
    return threads;
  }

  private boolean isRestOver(long now) {
    return threads < most && now - changedAt > rest;
  }

  /** Tells one thread, as {@link Worker#drive} asks, whether the shift is over. */
  IntPredicate watch() {
    return most > 1 ? new Watch() : idle -> false;
  }

  private final class Watch implements IntPredicate {
    private long since = wallClock.getAsLong();
    private long used = usedBy(since);
    private int exchanges;

    @Override
    public boolean test(int idle) {
      long now = wallClock.getAsLong();
      exchanges += idle == 0 ? 1 : 0;
      if (now - since > LOOK) {
        long before = used;
        used = usedBy(now);
        if (before >= 0
            && exchanges >= FEWEST_EXCHANGES
            && used - before < OWN_CORE * (now - since)) {
          crowded = true;
        }
        since = now;
        exchanges = 0;
      }
      return crowded || isRestOver(now);
    }

    /** This thread's processor time; -1 if it is not to be judged. */
    private long usedBy(long now) {
      return threads > 1 && now - start > GRACE ? threadClock.getAsLong() : -1;
    }
  }
}
