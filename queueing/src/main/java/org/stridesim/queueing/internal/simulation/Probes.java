package org.stridesim.queueing.internal.simulation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.Utilization;

/**
 * What is measured at a node or in a region.
 *
 * @param servers a booked queue's utilisation over all classes, which its station records
 * @param inSystem the system's population, to which every stay of a whole job adds
 */
record Probes(
    Means responseTime,
    Means queueTime,
    Levels number,
    Levels utilization,
    @Nullable Utilization servers,
    Rates throughput,
    Rates arrivalRate,
    Rates dropRate,
    Means forkJoinTime,
    Levels forkJoinNumber,
    Levels weight,
    Levels memory,
    Levels inSystem)
    implements Serializable {
  /** Records a visit that ends. */
  void leave(Gauges gauges, Job job, double waited, double time) {
    stay(gauges, job, time);
    responseTime.observe(gauges, job.jobClass, time, time - job.arrival);
    queueTime.observe(gauges, job.jobClass, time, waited);
    throughput.count(gauges, job.jobClass, time);
  }

  /** Records a visit that was all waiting, and that does not count as a departure. */
  void waited(Gauges gauges, Job job, double time) {
    stay(gauges, job, time);
    responseTime.observe(gauges, job.jobClass, time, time - job.arrival);
    queueTime.observe(gauges, job.jobClass, time, time - job.arrival);
  }

  /** Records that a job has been here from its arrival until a time. */
  void stay(Gauges gauges, Job job, double until) {
    number.hold(gauges, job.jobClass, job.arrival, until, 1);
    if (!job.isTask()) {
      inSystem.hold(gauges, job.jobClass, job.arrival, until, 1);
    }
  }
}
