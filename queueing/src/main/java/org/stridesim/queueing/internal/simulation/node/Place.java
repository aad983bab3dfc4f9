package org.stridesim.queueing.internal.simulation.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.queueing.internal.network.Discipline;
import org.stridesim.queueing.internal.simulation.health.Health;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.job.JobHeap;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/** Holds tokens until a transition takes them. Those that wait outside enable nothing. */
final class Place extends Facility {
  private static final long serialVersionUID = 1;

  // For each class.
  private final JobHeap[] tokens;

  /** Those whose class has no room. They come to the door when it has. */
  private final JobHeap[] overflow;

  /** How many wait at the door, with their class's room kept for them. */
  private final int[] atDoor;

  private int overflowing;

  /** When it last held no more than a bounded net can put here. */
  private double lastLow;

  /** The net's numbers of the modes that look at it, and where it tells them of a change. */
  private final BitSet readers = new BitSet();

  private BitSet stale = new BitSet();

  Place(PlacedNode place) {
    super(place);
    this.tokens = JobHeap.several(place.visits().length);
    this.overflow = JobHeap.several(tokens.length);
    this.atDoor = new int[tokens.length];
  }

  /** Sets a mode's bit whenever the marking changes. */
  void notifyOfChanges(int mode, BitSet staleModes) {
    readers.set(mode);
    stale = staleModes;
  }

  int marking(int jobClass) {
    return tokens[jobClass].size();
  }

  @Override
  boolean hasRoomFor(int jobClass) {
    return super.hasRoomFor(jobClass) && hasClassRoom(jobClass);
  }

  private boolean hasClassRoom(int jobClass) {
    return marking(jobClass) + atDoor[jobClass] < place.visit(jobClass).capacity();
  }

  @Override
  void waitOutside(Job token) {
    if (hasClassRoom(token.jobClass)) {
      atDoor[token.jobClass]++;
      super.waitOutside(token);
    } else {
      overflowing++;
      overflow[token.jobClass].add(token, 0);
    }
  }

  @Override
  void admit(Job token, double now, Transit transit) {
    int jobClass = token.jobClass;
    atDoor[jobClass] = Math.max(0, atDoor[jobClass] - 1);
    boolean isStack = place.visit(jobClass).discipline() == Discipline.LCFS;
    tokens[jobClass].add(token, isStack ? -(double) token.ticket : 0);
    stale.or(readers);
    noteLevel(now);
  }

  /** Gives up the next token of a class. {@link #refill} must follow. */
  Job take(int jobClass, double now, Transit transit) {
    boolean atRandom = place.visit(jobClass).discipline() == Discipline.RANDOM;
    Job token = tokens[jobClass].remove(atRandom ? transit.random().below(marking(jobClass)) : 0);
    discharge(token, now - token.arrival, now, transit);
    transit.leaveRegion(token, place, now);
    stale.or(readers);
    noteLevel(now);
    return token;
  }

  /** Lets in those that have waited for the room which a firing has freed. */
  void refill(int freed, double now, Transit transit) {
    for (int jobClass = 0; overflowing > 0 && jobClass < overflow.length; jobClass++) {
      while (overflow[jobClass].size() > 0 && hasClassRoom(jobClass)) {
        overflowing--;
        waitOutside(overflow[jobClass].remove(0));
      }
    }
    openDoor(now, transit);
    for (int i = 0; i < freed; i++) {
      transit.admitToRegion(place);
    }
  }

  private void noteLevel(double now) {
    lastLow = present() <= place.boundedLoad() ? now : lastLow;
  }

  @Override
  int present() {
    return super.present() + overflowing;
  }

  @Override
  void forEachInside(Consumer<Job> action) {
    Arrays.stream(tokens).forEach(heap -> heap.forEach(action));
    Arrays.stream(overflow).forEach(heap -> heap.forEach(action));
  }

  @Override
  int busyServers() {
    return 0;
  }

  /** Tokens may lie still for good, and a pile that comes and goes is a batch. */
  @Override
  void report(Health health, Ending ending) {
    if (lastLow < ending.time() / 2) {
      health.report(ending, present(), false);
    }
  }
}
