package org.stridesim.queueing.internal.simulation.node;

import java.util.List;
import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Gauges;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.job.JobHeap;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/**
 * One server, shared equally, whose speed follows the number of jobs present. All jobs advance at
 * one rate, so a job is done when the service that each has had reaches its key.
 */
final class PacedQueue extends Facility {
  private static final long serialVersionUID = 1;

  private final Exit exit;
  private final Alarm alarm = new Alarm();
  private final JobHeap jobs = new JobHeap();
  private final int[] byClass;

  private double attained;
  private double updated;
  private double nextFinish = Double.POSITIVE_INFINITY;

  PacedQueue(PlacedNode place) {
    super(place);
    this.exit = new Exit(place);
    this.byClass = new int[place.visits().length];
  }

  @Override
  void admit(Job job, double now, Transit transit) {
    serveUntil(now, transit.context());
    jobs.add(job, attained + drawWork(job, transit));
    byClass[job.jobClass]++;
    replan(transit);
  }

  @Override
  public void wake(double time, Transit transit) {
    alarm.rang(time);
    if (nextFinish > time) {
      alarm.set(place, nextFinish, transit);
    } else {
      depart(advance(time), transit);
    }
  }

  @Override
  double nextFinish() {
    return nextFinish;
  }

  @Override
  void depart(double now, Transit transit) {
    serveUntil(now, transit.context());
    Job job = jobs.remove(0);
    byClass[job.jobClass]--;
    replan(transit);
    discharge(job, 0, now, transit);
    openDoor(now, transit);
    sendOn(exit, job, now, transit);
  }

  private void serveUntil(double now, Gauges gauges) {
    for (int jobClass = 0; jobClass < byClass.length; jobClass++) {
      if (byClass[jobClass] > 0) {
        double share = byClass[jobClass] / (double) jobs.size();
        place.probes().utilization().holdForClass(gauges, jobClass, updated, now, share);
      }
    }
    place.probes().utilization().holdForAll(gauges, updated, now, busyServers());
    attained = jobs.size() == 0 ? 0 : attained + rate() * (now - updated);
    updated = now;
  }

  private void replan(Transit transit) {
    nextFinish =
        jobs.size() == 0
            ? Double.POSITIVE_INFINITY
            : transit.after(updated, Math.max(0, jobs.get(0).key - attained) / rate());
    alarm.set(place, nextFinish, transit);
  }

  /** The seconds of service that each job gets in a second. */
  private double rate() {
    List<Double> speeds = place.node().speeds();
    return speeds.get(Math.min(jobs.size(), speeds.size()) - 1) / jobs.size();
  }

  @Override
  int busyServers() {
    return Math.min(1, jobs.size());
  }

  @Override
  void forEachInside(Consumer<Job> action) {
    jobs.forEach(action);
  }

  @Override
  public void finish(Ending ending) {
    super.finish(ending);
    serveUntil(Math.max(updated, ending.time()), ending);
  }
}
