package org.stridesim.queueing.internal.simulation.node;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.Sharing;
import org.stridesim.lp.Ticks;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.job.JobHeap;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.measure.ClassLevels;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/** A queue whose jobs share its servers. A job is done when its class has attained its key. */
final class SharedQueue extends Facility implements Sharing {
  private static final long serialVersionUID = 1;

  private final Exit exit;
  private final Alarm alarm = new Alarm();
  private final int rankCount;

  // For each class.
  private final JobHeap[] jobs;
  private final double[] attained;
  private final double[] rates;

  private int sharing;
  private double updated;
  private int nextClass;
  private double nextFinish = Double.POSITIVE_INFINITY;

  SharedQueue(PlacedNode place) {
    super(place);
    this.exit = new Exit(place);
    this.rankCount = place.rankCount();
    this.jobs = JobHeap.several(place.visits().length);
    this.attained = new double[jobs.length];
    this.rates = new double[jobs.length];
  }

  @Override
  void admit(Job job, double now, Transit transit) {
    serveUntil(now, transit.context());
    jobs[job.jobClass].add(job, attained[job.jobClass] + drawWork(job, transit));
    sharing++;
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
    Job job = jobs[nextClass].remove(0);
    sharing--;
    replan(transit);
    discharge(job, 0, now, transit);
    openDoor(now, transit);
    sendOn(exit, job, now, transit);
  }

  private void serveUntil(double now, Gauges gauges) {
    ClassLevels utilization = place.probes().utilization();
    utilization.holdForAll(gauges, updated, now, busyServers());
    for (int jobClass = 0; jobClass < jobs.length; jobClass++) {
      int count = jobs[jobClass].size();

      if (count > 0) {
        utilization.holdForClass(gauges, jobClass, updated, now, rates[jobClass] * count);
      }
    }
    serve(speed() * (now - updated));
    updated = now;
  }

  private void replan(Transit transit) {
    divide(busyServers(), rankCount);
    nextFinish = Double.POSITIVE_INFINITY;
    for (int jobClass = 0; jobClass < jobs.length; jobClass++) {
      if (rates[jobClass] > 0) {
        double finish =
            transit.after(updated, timeUntil(jobClass, jobs[jobClass].get(0).key) / speed());
        if (finish < nextFinish && !(transit.hasTies() && Ticks.coincide(finish, nextFinish))) {
          nextFinish = finish;
          nextClass = jobClass;
        }
      }
    }
    alarm.set(place, nextFinish, transit);
  }

  /** That of its servers, which may follow the number of jobs. */
  private double speed() {
    List<Double> speeds = place.node().speeds();
    return speeds.isEmpty() || sharing == 0 ? 1 : speeds.get(Math.min(sharing, speeds.size()) - 1);
  }

  @Override
  public double[] attained() {
    return attained;
  }

  @Override
  public double[] rates() {
    return rates;
  }

  @Override
  public int jobs(int jobClass) {
    return jobs[jobClass].size();
  }

  @Override
  public int rank(int jobClass) {
    return place.rank(jobClass);
  }

  @Override
  public double weight(int jobClass) {
    return switch (place.node().discipline()) {
      case DPS -> place.visit(jobClass).weight();
      case GPS -> place.visit(jobClass).weight() / jobs[jobClass].size();
      default -> 1;
    };
  }

  @Override
  int busyServers() {
    return Math.min(sharing, place.node().servers());
  }

  @Override
  void forEachInside(Consumer<Job> action) {
    Arrays.stream(jobs).forEach(heap -> heap.forEach(action));
  }

  @Override
  public void finish(Ending ending) {
    super.finish(ending);
    serveUntil(Math.max(updated, ending.time()), ending);
  }
}
