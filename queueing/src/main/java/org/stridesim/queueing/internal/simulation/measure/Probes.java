package org.stridesim.queueing.internal.simulation.measure;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.Utilization;
import org.stridesim.queueing.internal.simulation.job.Job;

/**
 * What is measured at a node or in a region.
 *
 * @param servers a booked queue's utilisation over all classes, which its station records
 * @param inSystem the system's population, to which every stay of a whole job adds
 * @param firings of a transition, with its modes in the place of classes
 */
public record Probes(
    ClassMeans responseTime,
    ClassMeans queueTime,
    ClassLevels number,
    ClassLevels utilization,
    @Nullable Utilization servers,
    ClassRates throughput,
    ClassRates arrivalRate,
    ClassRates dropRate,
    ClassMeans forkJoinTime,
    ClassLevels forkJoinNumber,
    ClassLevels weight,
    ClassLevels memory,
    ClassLevels inSystem,
    ClassRates firings)
    implements Serializable {
  /** Records a visit that ends. */
  public void leave(Gauges gauges, Job job, double waited, double time) {
    stay(gauges, job, time);
    responseTime.observe(gauges, job.jobClass, time, time - job.arrival);
    queueTime.observe(gauges, job.jobClass, time, waited);
    throughput.count(gauges, job.jobClass, time);
  }

  /** Records a visit that was all waiting, and that does not count as a departure. */
  public void waited(Gauges gauges, Job job, double time) {
    stay(gauges, job, time);
    responseTime.observe(gauges, job.jobClass, time, time - job.arrival);
    queueTime.observe(gauges, job.jobClass, time, time - job.arrival);
  }

  /** Records that a job has been here from its arrival until a time. */
  public void stay(Gauges gauges, Job job, double until) {
    number.hold(gauges, job.jobClass, job.arrival, until, 1);
    if (!job.isTask()) {
      inSystem.hold(gauges, job.jobClass, job.arrival, until, 1);
    }
  }
}
