package org.stridesim.lp.internal.run;

import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import org.stridesim.lp.internal.protocol.Links;
import org.stridesim.lp.internal.protocol.Protocol;

/** Drives some partitions' protocols on one thread, each in turn, until their plan is done. */
public final class Worker {
  private static final int SPINS = 20;
  private static final int YIELDS = 20_000;
  private static final long NAP_NANOS = 50_000;

  private Worker() {}

  /**
   * Returns when all protocols are done, or when {@code stop} says so; another call can carry on.
   *
   * @param stop asked after each exchange, with 0, and in a long wait, with its count of idle turns
   */
  public static void drive(Protocol[] protocols, Links[] links, IntPredicate stop) {
    int idle = 0;
    for (boolean done = false; !done; ) {
      done = true;
      idle++;
      for (int i = 0; i < protocols.length; i++) {
        if (protocols[i].receive(links[i]) && !protocols[i].isDone()) {
          protocols[i].advance(links[i]);
          idle = 0;
        }
        done &= protocols[i].isDone();
      }
      if ((idle == 0 || idle > SPINS) && stop.test(idle)) {
        return;
      }
      pause(idle, links[0]);
    }
  }

  /** A peer is usually microseconds away, and sleeping would cost more than that. */
  @SuppressWarnings("ThreadPriorityCheck") // The peer may be waiting for this very core.
  private static void pause(int idle, Links links) {
    if (idle > YIELDS) {
      LockSupport.parkNanos(NAP_NANOS);
    } else if (idle > SPINS) {
      Thread.yield();
    } else if (idle > 0) {
      links.linger();
    }
  }
}
