package org.stridesim.queueing.internal.simulation;

import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.queueing.internal.network.WhenFull;

/**
 * A node that keeps its jobs until they leave. This class has its door, which turns jobs away or
 * makes them wait when the node is full, and what routers read of it; subclasses serve the jobs.
 */
abstract class Facility implements Stop {
  private static final long serialVersionUID = 1;

  final Place place;
  private final Health health;
  private final JobHeap outside = new JobHeap();
  private final Draws draws;
  private final double[] lastResponse;
  private final double[] lastService;

  private int inside;
  private long tickets;
  private double clock;

  Facility(Place place) {
    this.place = place;
    this.health = new Health(place.title(), place.boundedLoad());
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

  @Override
  public final void arrive(Job job, double time, Transit transit) {
    double now = advance(time);
    job.arrival = time;
    job.ticket = ++tickets;
    place.probes().arrivalRate().count(transit.context(), job.jobClass, time);
    health.checkRoom(present(), now);
    if (present() < place.node().capacity()) {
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
    outside.add(job, 0);
    if (job.peer != Job.NOWHERE) {
      transit.stop(job.peer).hold();
    }
  }

  /** The time to act at: under an approximate protocol, a late job cannot undo what is done. */
  final double advance(double time) {
    clock = Math.max(clock, time);
    return clock;
  }

  final double drawWork(Job job, Transit transit) {
    return draws.next(job.jobClass, inside, transit.random());
  }

  /** Strikes off a job that is about to be sent on. */
  final void discharge(Job job, double waited, double now, Transit transit) {
    inside--;
    lastResponse[job.jobClass] = now - job.arrival;
    lastService[job.jobClass] = now - job.arrival - waited;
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

  final int present() {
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
    health.report(ending, present(), busyServers() == 0);
  }

  /** Shows every job here. */
  final void forEach(Consumer<Job> action) {
    outside.forEach(action);
    forEachInside(action);
  }
}
