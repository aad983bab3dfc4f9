package org.stridesim.queueing.internal.simulation.health;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Ending;
import org.stridesim.lp.scenario.BadInputException;

/** Tells, from the jobs that entered and left a node or region, whether it works at all. */
public final class Health implements Serializable {
  private static final long serialVersionUID = 1;

  /** So many jobs in one place take several hundred megabytes. */
  private static final int MOST_JOBS = 3_000_000;

  /** A pause of this many usual gaps between departures is no chance. */
  private static final int STALL_GAPS = 1000;

  /** No smaller pile is worth a look at the heap. */
  private static final int FEW = 1000;

  /** A smaller pile is no sign of an overload, unless it is this share of the jobs that left. */
  public static final int PILE = 100_000;

  private static final double OVERLOAD = 0.01;

  private static final String BOUND =
      "let a transition take them faster, or give the place a capacity";

  private final String title;

  /** How many jobs can be here without any fault. */
  private final int allowance;

  private final boolean holdsTokens;

  private long departures;
  private double lastDeparture;

  private @Nullable HeapWatch watch;

  /**
   * Watches a place that warnings call by a title, and that may hold so many jobs without fault.
   */
  public Health(String title, int allowance) {
    this(title, allowance, false);
  }

  /** The same for what may be a place of a Petri net, whose pile is of tokens. */
  public Health(String title, int allowance, boolean holdsTokens) {
    this.holdsTokens = holdsTokens;
    this.title = title;
    this.allowance = allowance;
  }

  /** Counts a job that leaves. */
  public void noteDeparture(double time) {
    departures++;
    lastDeparture = time;
  }

  /** Ends the run before a heap of jobs fills the memory. */
  public void checkRoom(int jobs, double time, PileKind backlog) {
    if (jobs - allowance > MOST_JOBS) {
      throw overflow(jobs, time, "");
    }
    checkHeap(jobs, time, backlog);
  }

  /** The same without a limit of its own, for a pile that may take no memory at all. */
  public void checkHeap(long jobs, double time, PileKind backlog) {
    long pile = jobs - allowance;
    if (pile > FEW && pile > Math.min(PILE, OVERLOAD * (double) departures)) {
      watch = watch == null ? new HeapWatch() : watch;
      if (watch.isFilledBy(jobs, backlog)) {
        throw overflow(jobs, time, ", and the heap is nearly full");
      }
    }
  }

  private BadInputException overflow(long jobs, double time, String more) {
    if (holdsTokens) {
      return new BadInputException(
          String.format(
              Locale.ROOT,
              "the net is unbounded: %,d tokens lie in %s after %.4g s%s; %s, or set a shorter"
                  + " 'duration'",
              jobs,
              title,
              time,
              more,
              BOUND));
    }
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s is %s: %,d jobs wait there after %.4g s%s; add capacity or lower the rate, or set a"
                + " shorter 'duration'",
            title,
            hasStalled(time) ? "in a deadlock" : "unstable",
            jobs,
            time,
            more));
  }

  /**
   * Warns of a deadlock, or else of a queue that grows.
   *
   * @param isIdle whether the jobs all wait for something other than a timer
   */
  public void report(Ending ending, double jobs, boolean isIdle) {
    if (jobs > 0 && isIdle && (ending.ranDry() || hasStalled(ending.time()))) {
      ending.unstable(
          String.format(
              Locale.ROOT,
              "deadlock: no job has left %s since t=%.4g s, and %,.0f wait there for ever, so the"
                  + " figures have no steady state; add room, or drop jobs that find none",
              title,
              lastDeparture,
              jobs));
    } else if (jobs - allowance > 100 + Math.sqrt((double) departures) / 2) {
      // A stable queue stays short; at a load of exactly 1 it grows like the root of its arrivals.
      ending.unstable(
          String.format(
              Locale.ROOT,
              "%s at the end, so the figures have no steady state and depend on the run's length;"
                  + " %s",
              String.format(
                  Locale.ROOT,
                  holdsTokens
                      ? "the net is unbounded: %2$,.0f tokens lie in %1$s"
                      : "%s is unstable: %,.0f jobs wait there",
                  title,
                  jobs),
              holdsTokens ? BOUND : "add capacity or lower the rate"));
    }
  }

  private boolean hasStalled(double time) {
    return time - lastDeparture
        > Math.min(time / 2, STALL_GAPS * lastDeparture / Math.max(1, departures));
  }
}
