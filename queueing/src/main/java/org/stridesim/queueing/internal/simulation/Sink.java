package org.stridesim.queueing.internal.simulation;

/** Ends jobs. It has no state. */
record Sink(Place place) implements Stop {
  @Override
  public void arrive(Job job, double time, Transit transit) {
    place.probes().throughput().count(transit.context(), job.jobClass, time);
    place.probes().responseTime().observe(transit.context(), job.jobClass, time, time - job.birth);
    transit.end(job, time);
  }
}
