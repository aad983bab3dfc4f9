package org.stridesim.queueing.internal.simulation.node;

import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Ticks;
import org.stridesim.queueing.internal.network.WhenFull;
import org.stridesim.queueing.internal.simulation.health.Health;
import org.stridesim.queueing.internal.simulation.health.PileKind;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.job.JobHeap;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.layout.Ties;
import org.stridesim.queueing.internal.simulation.transit.Stop;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/**
 * A node that keeps its jobs until they leave. This class has its door, which turns jobs away or
 * makes them wait when the node is full, and what routers read of it; subclasses serve the jobs.
 */
abstract class Facility implements Stop {
  private static final long serialVersionUID = 1;

  final PlacedNode place;
  private final Health health;
  private final JobHeap outside = new JobHeap();
  private final Draws draws;
  private final double[] lastResponse;
  private final double[] lastService;

  private int inside;
  private long tickets;
  private double clock;

  // Within one event, these keep departures that bring on others from going round in a circle.
  private boolean isSending;
  private boolean isSettling;

  Facility(PlacedNode place) {
    this.place = place;
    this.health = new Health(place.title(), place.boundedLoad(), place.node().type().isOfNet());
    this.draws = new Draws(place);
    this.lastResponse = new double[place.visits().length];
    this.lastService = new double[place.visits().length];
  }

  /** Starts to serve a job that has been let in, or lines it up. */
  abstract void admit(Job job, double now, Transit transit);

  /** Shows every job that has been let in. */
  abstract void forEachInside(Consumer<Job> action);

  /** How many servers are at work. */
  abstract int busyServers();

  /** When the next service ends. */
  double nextFinish() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether a job that has left is blocked, and holds a server. */
  boolean isHeld() {
    return false;
  }

  /** Ends the next service, and sends its job on. */
  void depart(double now, Transit transit) {}

  /** Hands a job that has been struck off to its next node. */
  final void sendOn(Exit exit, Job job, double now, Transit transit) {
    isSending = true;
    exit.leave(job, now, transit);
    isSending = false;
  }

  final boolean isSending() {
    return isSending;
  }

  @Override
  public final void settle(double time, Ties ties, Transit transit) {
    if (isSending) {
      return;
    }
    for (int left = ties.repeats()[place.index()] ? inside : 0; left > 0 && isDue(time); left--) {
      depart(advance(time), transit);
    }
    if (isHeld() && !isSettling) {
      isSettling = true;
      for (int next : ties.neighbours()[place.index()]) {
        transit.settle(next, time);
      }
      isSettling = false;
    }
  }

  private boolean isDue(double time) {
    return nextFinish() <= time || Ticks.coincide(nextFinish(), time);
  }

  @Override
  public final void arrive(Job job, double time, Transit transit) {
    transit.settle(place.index(), time);
    double now = advance(time);
    job.arrival = time;
    job.ticket = ++tickets;
    place.probes().arrivalRate().count(transit.context(), job.jobClass, time);
    health.checkRoom(present(), now, PileKind.WAITING);
    if (hasRoomFor(job.jobClass)) {
      inside++;
      admit(job, now, transit);
      return;
    }
    WhenFull rule = place.visit(job.jobClass).whenFull();
    if (rule == WhenFull.DROP) {
      transit.drop(job, place, now);
      return;
    }
    if (rule == WhenFull.WAIT || job.peer == place.index()) {
      job.peer = Job.NOWHERE;
    }
    waitOutside(job);
    if (job.peer != Job.NOWHERE) {
      transit.stop(job.peer).hold();
    }
  }

  boolean hasRoomFor(int jobClass) {
    return inside + outside.size() < place.node().capacity();
  }

  void waitOutside(Job job) {
    outside.add(job, 0);
  }

  /** The time to act at: under an approximate protocol, a late job cannot undo what is done. */
  final double advance(double time) {
    clock = Math.max(clock, time);
    return clock;
  }

  final double drawWork(Job job, Transit transit) {
    double work = draws.next(job.jobClass, inside, transit.random());
    return transit.snap(work, work);
  }

  /** Strikes off a job that is about to be sent on. */
  final void discharge(Job job, double waited, double now, Transit transit) {
    inside--;
    lastResponse[job.jobClass] = transit.snap(now - job.arrival, now);
    lastService[job.jobClass] = transit.snap(now - job.arrival - waited, now);
    health.noteDeparture(now);
    place.probes().leave(transit.context(), job, waited, now);
  }

  /** Lets in those outside that there is room for. */
  final void openDoor(double now, Transit transit) {
    while (outside.size() > 0 && inside < place.node().capacity()) {
      Job job = outside.remove(0);
      int held = job.peer;
      inside++;
      admit(job, now, transit);
      if (held != Job.NOWHERE) {
        transit.stop(held).release(now, transit);
      }
    }
  }

  int present() {
    return inside + outside.size();
  }

  final double lastResponse(int jobClass) {
    return lastResponse[jobClass];
  }

  final double lastService(int jobClass) {
    return lastService[jobClass];
  }

  @Override
  public void finish(Ending ending) {
    Consumer<Job> unfinished = job -> place.probes().stay(ending, job, ending.time());
    outside.forEach(unfinished);
    forEachInside(unfinished);
    report(health, ending);
  }

  /** Warns if the jobs here are stuck or pile up. */
  void report(Health own, Ending ending) {
    own.report(ending, present(), busyServers() == 0);
  }

  /** Shows every job here. */
  final void forEach(Consumer<Job> action) {
    outside.forEach(action);
    forEachInside(action);
  }
}
