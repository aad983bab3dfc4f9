package org.stridesim.queueing.internal.simulation.node;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.stridesim.lp.Ticks;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.job.JobHeap;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/** The timers of one mode: one for each time that it is enabled, up to its servers. */
final class Timers implements Serializable {
  private static final long serialVersionUID = 1;

  final Mode mode;

  // A timer is held as a job whose work is the delay that it drew.

  /** Keyed by when they ring. */
  private final JobHeap running = new JobHeap();

  /** Those that have rung and wait for their turn to fire, keyed by their delays. */
  private final JobHeap rung = new JobHeap();

  private final int[] phase = new int[1];

  /** How many there are. Those of an immediate mode are only counted. */
  private int count;

  Timers(Mode mode) {
    this.mode = mode;
  }

  /** How many timers the marking allows. */
  int allowed(Transit transit) {
    int allowed = mode.servers();
    for (Mode.Arc arc : mode.takes()) {
      allowed = Math.min(allowed, marking(arc, transit) / arc.count());
    }
    for (Mode.Arc arc : mode.unless()) {
      allowed = marking(arc, transit) >= arc.count() ? 0 : allowed;
    }
    return allowed;
  }

  private static int marking(Mode.Arc arc, Transit transit) {
    return ((Place) transit.stop(arc.node())).marking(arc.jobClass());
  }

  /** Discards timers at random, until there are no more than so many. */
  void trim(int allowed, RandomStream random) {
    if (mode.delay() == null) {
      count = Math.min(count, allowed);
    }
    for (; count > allowed; count--) {
      int index = allowed == 0 ? 0 : random.below(count);
      if (index < running.size()) {
        running.remove(index);
      } else {
        rung.remove(index - running.size());
      }
    }
  }

  /** Starts timers until there are so many. */
  void fill(int allowed, double now, Transit transit) {
    Service delay = mode.delay();
    for (; delay != null && count < allowed; count++) {
      Job timer = new Job(0, now, 0);
      double drawn = delay.sample(1, transit.random(), phase, 0);
      timer.work = transit.snap(drawn, drawn);
      running.add(timer, transit.after(now, timer.work));
    }
    count = allowed;
  }

  /** When the next one rings. */
  double next() {
    return running.size() == 0 ? Double.POSITIVE_INFINITY : running.get(0).key;
  }

  /** Rings those that are due. */
  void ring(double now) {
    while (isDue(next(), now)) {
      Job timer = running.remove(0);
      rung.add(timer, timer.work);
    }
  }

  static boolean isDue(double time, double now) {
    return time <= now || Ticks.coincide(time, now);
  }

  /** Whether the mode can fire now. */
  boolean isReady() {
    return count > running.size();
  }

  /** Below 0 if this fires before another that is ready too, and 0 if chance decides. */
  int compareClaims(Timers other) {
    int byDelay = Double.compare(shortestDelay(), other.shortestDelay());
    return byDelay != 0 ? byDelay : Integer.compare(other.mode.priority(), mode.priority());
  }

  private double shortestDelay() {
    return rung.size() == 0 ? 0 : rung.get(0).key;
  }

  /** How many timers share that claim. */
  int claims() {
    Service delay = mode.delay();
    if (delay == null || rung.size() == 1 || delay.isConstant()) {
      return count - running.size();
    }
    return (int)
        IntStream.range(0, rung.size()).filter(i -> rung.get(i).key == shortestDelay()).count();
  }

  /** Ends the timer whose turn it is. */
  void spend() {
    count--;
    if (rung.size() > 0) {
      rung.remove(0);
    }
  }
}
