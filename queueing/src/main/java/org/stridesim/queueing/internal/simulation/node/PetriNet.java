package org.stridesim.queueing.internal.simulation.node;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.stridesim.lp.Ending;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.simulation.health.NetHealth;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.transit.NetworkEvent;
import org.stridesim.queueing.internal.simulation.transit.Stop;
import org.stridesim.queueing.internal.simulation.transit.Transit;
import org.stridesim.queueing.internal.simulation.transit.Wiring;

/** Decides which mode fires next, among the transitions of one LP. It acts after every event. */
final class PetriNet implements Serializable {
  private static final long serialVersionUID = 1;

  // For each mode: its transition, its number there, its timers, and when the next of them rings.
  private final Transition[] transitions;
  private final int[] numbers;
  private final Timers[] timers;
  private final double[] next;

  /** The modes whose places have changed, and those that can fire now. */
  private final BitSet stale = new BitSet();

  private final BitSet ready = new BitSet();

  /** The wake-ups on their way, the earliest last. A far one may be needed again and again. */
  private final DoubleArrayList alarms = new DoubleArrayList();

  private final NetHealth health;

  private double clock;
  private boolean awaitsTurn;

  /** Whether jobs may still be on their way to a place, at this instant. */
  private boolean isStirred;

  /** The net of an LP's stops, among which is a transition. */
  PetriNet(Stop[] stops, Wiring wiring) {
    List<Transition> owners = new ArrayList<>();
    IntArrayList own = new IntArrayList();
    for (Stop stop : stops) {
      if (stop instanceof Transition transition) {
        for (int i = 0; i < transition.place.node().modes().size(); i++) {
          owners.add(transition);
          own.add(i);
        }
      }
    }
    this.transitions = owners.toArray(Transition[]::new);
    this.numbers = own.toIntArray();
    this.timers = new Timers[numbers.length];
    this.next = new double[numbers.length];
    for (int i = 0; i < timers.length; i++) {
      timers[i] = new Timers(transitions[i].place.node().modes().get(numbers[i]));
      for (Mode.Arc arc : timers[i].mode.conditions().toList()) {
        ((Place) stops[wiring.places()[arc.node()].seat().slot()]).notifyOfChanges(i, stale);
      }
    }
    stale.set(0, timers.length);
    this.health =
        new NetHealth(
            transitions[0].place.title(),
            wiring.network().classes().stream().mapToLong(JobClass::population).sum());
  }

  /**
   * Fires all that can. Jobs that move at the same instant go first, so where there may be any, it
   * waits for an event that follows theirs.
   *
   * @param isTurn whether this is that event
   */
  void act(double time, boolean isTurn, Transit transit) {
    clock = Math.max(clock, time);
    health.noteEvent();
    isStirred |= transit.hasSentAt(time);
    if (awaitsTurn && !isTurn) {
      return;
    }
    double earliest = update(transit);
    while (!isStirred && !ready.isEmpty() && (isTurn || !transit.hasTies())) {
      fire(choose(transit.random()), transit);
      isStirred = transit.hasSentAt(time);
      earliest = update(transit);
    }
    awaitsTurn = isStirred || !ready.isEmpty();
    if (awaitsTurn) {
      // What a turn sends comes before the next turn, but what another event sends comes after.
      isStirred &= !isTurn;
      transit.context().sendLast(NetworkEvent.FIRE);
    } else {
      setAlarm(earliest, transit);
    }
  }

  /** Fits the timers to the marking, rings those that are due, and returns when the next is. */
  private double update(Transit transit) {
    for (int i = stale.nextSetBit(0); i >= 0; i = stale.nextSetBit(i + 1)) {
      int allowed = timers[i].allowed(transit);
      timers[i].trim(allowed, transit.random());
      timers[i].fill(allowed, clock, transit);
      note(i);
    }
    stale.clear();
    double earliest = earliest();
    if (!Timers.isDue(earliest, clock)) {
      return earliest;
    }
    for (int i = 0; i < next.length; i++) {
      if (Timers.isDue(next[i], clock)) {
        timers[i].ring(clock);
        note(i);
      }
    }
    return earliest();
  }

  private void note(int mode) {
    next[mode] = timers[mode].next();
    ready.set(mode, timers[mode].isReady());
  }

  private double earliest() {
    double earliest = Double.POSITIVE_INFINITY;
    for (double time : next) {
      earliest = time < earliest ? time : earliest;
    }
    return earliest;
  }

  /** The shortest delay, then the highest priority, then by weight; if all weigh 0, equally. */
  private int choose(RandomStream random) {
    int chosen = ready.nextSetBit(0);
    if (ready.length() == chosen + 1) {
      return chosen;
    }
    double weights = 0;
    int rivals = 0;
    for (int i = chosen; i >= 0; i = ready.nextSetBit(i + 1)) {
      int order = timers[i].compareClaims(timers[chosen]);
      if (order <= 0) {
        double weight = timers[i].mode.weight() * timers[i].claims();
        weights = order < 0 ? weight : weights + weight;
        rivals = order < 0 ? 1 : rivals + 1;
        double chance = weights == 0 ? 1.0 / rivals : weight / weights;
        chosen = chance == 1 || random.uniform() < chance ? i : chosen;
      }
    }
    return chosen;
  }

  private void fire(int mode, Transit transit) {
    timers[mode].spend();
    stale.set(mode);
    List<Job> taken = transitions[mode].take(numbers[mode], clock, transit);
    // A timer is lost with its token, even if the same firing gives that back.
    for (int i = stale.nextSetBit(0); i >= 0; i = stale.nextSetBit(i + 1)) {
      timers[i].trim(timers[i].allowed(transit), transit.random());
    }
    int given = transitions[mode].give(numbers[mode], taken, clock, transit);
    health.noteFiring(transitions[mode].place.node().name(), clock, taken.size(), given);
  }

  private void setAlarm(double time, Transit transit) {
    while (!alarms.isEmpty() && alarms.topDouble() <= clock) {
      alarms.popDouble();
    }
    if (time < (alarms.isEmpty() ? Double.POSITIVE_INFINITY : alarms.topDouble())) {
      alarms.push(time);
      transit.wakeAt(transitions[0].place, time);
    }
  }

  /** Warns if the net is dead. */
  void finish(Ending ending, boolean hasSources) {
    if (ready.isEmpty() && earliest() == Double.POSITIVE_INFINITY) {
      health.reportIdle(ending, hasSources);
    }
  }
}
