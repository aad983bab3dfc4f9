package org.stridesim.queueing.internal.simulation;

import java.util.function.Consumer;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Gauges;
import org.stridesim.queueing.internal.network.Discipline;

/** A queue or delay that gives each job in service a server of its own. */
final class ServerQueue extends Facility {
  private static final long serialVersionUID = 1;
  private static final double NOT_DRAWN = -1;

  private final Exit exit;
  private final WaitingLine line;

  /** Keyed by when they finish. */
  private final JobHeap running = new JobHeap();

  /** Servers whose last job is blocked. */
  private int held;

  ServerQueue(Place place) {
    super(place);
    this.exit = new Exit(place);
    this.line = new WaitingLine(place);
  }

  @Override
  void admit(Job job, double now, Transit transit) {
    Discipline discipline = place.node().discipline();
    boolean ordersByWork =
        discipline == Discipline.SJF
            || discipline == Discipline.LJF
            || discipline == Discipline.SRPT;
    job.work = ordersByWork ? drawWork(job, transit) : NOT_DRAWN;
    job.remaining = job.work;
    line.add(job);
    if (discipline.preempts() && !hasFreeServer()) {
      preemptFor(job, now, transit);
    }
    startJobs(now, transit);
  }

  private boolean hasFreeServer() {
    return running.size() + held < place.node().servers();
  }

  private void preemptFor(Job arrival, double now, Transit transit) {
    Job weakest = arrival;
    int victim = -1;
    for (int i = 0; i < running.size(); i++) {
      Job job = running.get(i);
      double began = began(job);
      // The job's service so far is booked, so that what remains can be compared.
      if (job.key > now) {
        recordBusy(transit.context(), job, began, now);
        job.remaining = job.key - now;
        if (line.precedes(weakest, job)) {
          weakest = job;
          victim = i;
        }
      }
    }
    if (victim >= 0) {
      line.add(running.remove(victim));
    }
  }

  private void startJobs(double now, Transit transit) {
    while (!line.isEmpty() && hasFreeServer()) {
      Job job = line.remove(transit.random());
      if (job.work == NOT_DRAWN) {
        job.work = drawWork(job, transit);
        job.remaining = job.work;
      }
      running.add(job, now + job.remaining);
      transit.wakeAt(place, job.key);
    }
  }

  @Override
  public void wake(double time, Transit transit) {
    if (running.size() == 0 || running.get(0).key > time) {
      return;
    }
    double now = advance(time);
    Job job = running.remove(0);
    recordBusy(transit.context(), job, began(job), job.key);
    discharge(job, Math.max(0, now - job.arrival - job.work), now, transit);
    int heldBefore = held;
    exit.leave(job, now, transit);
    if (held <= heldBefore) {
      resume(now, transit);
    }
  }

  @Override
  public void hold() {
    held++;
  }

  @Override
  public void release(double time, Transit transit) {
    held--;
    resume(advance(time), transit);
  }

  private void resume(double now, Transit transit) {
    openDoor(now, transit);
    startJobs(now, transit);
  }

  /** When a running job's present stretch of service began. */
  private static double began(Job job) {
    return Math.max(job.arrival, job.key - job.remaining);
  }

  private void recordBusy(Gauges gauges, Job job, double from, double to) {
    place.probes().utilization().hold(gauges, job.jobClass, from, to, 1);
  }

  @Override
  int busyServers() {
    return running.size();
  }

  @Override
  void forEachInside(Consumer<Job> action) {
    line.forEach(action);
    running.forEach(action);
  }

  @Override
  public void finish(Ending ending) {
    super.finish(ending);
    running.forEach(job -> recordBusy(ending, job, began(job), ending.time()));
  }
}
