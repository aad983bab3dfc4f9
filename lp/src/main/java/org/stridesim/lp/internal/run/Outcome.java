package org.stridesim.lp.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.stridesim.lp.internal.statistics.Estimates;
import org.stridesim.lp.internal.statistics.Histogram;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * The results of a finished run.
 *
 * @param loopSeconds wall time from the first superstep to the last
 * @param digest a hash of every LP's event history, in hexadecimal
 * @param warmup the model time that the metrics leave out
 * @param clock the model time of the last event
 * @param load how hard the busiest service was asked to work
 */
public record Outcome(
    long events,
    long stragglers,
    long supersteps,
    double loopSeconds,
    String digest,
    double warmup,
    double clock,
    List<Metric> metrics,
    List<Estimates.Point> series,
    List<Histogram> histograms,
    Strain load)
    implements Serializable {
  /** The first metric with this name, if there is one. */
  public Optional<Metric> metric(String name) {
    return metrics.stream().filter(metric -> metric.name().equals(name)).findFirst();
  }
}
