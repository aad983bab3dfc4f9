package org.stridesim.lp.internal.window;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.statistics.Slice;

/**
 * Judges probes. An approximate run differs from the exact one by a bias, which a probe measures,
 * and by chance: one event out of order can send every later job to another server. A short slice
 * shows little of that, above all at a narrow window, but in the end two runs that have parted
 * differ by a good share of their own sampling error. That share is taken from the probe that
 * parted most.
 */
final class Jury implements Serializable {
  private static final long serialVersionUID = 1;

  /** The share of the sampling error that is allowed for even if no probe has shown any parting. */
  private static final double LEAST_PARTING = 0.4;

  /** Runs go on parting after a slice ends, to about this many times what it shows. */
  private static final double FURTHER_PARTING = 2;

  /** A 95% interval from ten batches reaches this many standard errors, and more if skewed. */
  private static final double INTERVAL_REACH = 2.26;

  private final double tolerance;
  private final Map<String, Double> parting = new HashMap<>();

  Jury(double tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * The verdict on a probe.
   *
   * @param strict whether it is to vouch for time that counts in the results
   * @param share its length, as a share of that time
   */
  Verdict judge(Probe probe, boolean strict, double share) {
    List<Verdict.Finding> findings = new ArrayList<>();
    for (Slice.Deviation one : probe.deviations()) {
      double shown = one.spread() > 0 ? FURTHER_PARTING * one.noise() / one.spread() : 0;
      double parted =
          parting.merge(one.name(), Math.max(LEAST_PARTING, Math.min(1, shown)), Math::max);
      findings.add(new Verdict.Finding(one, parted * one.spread() * Math.sqrt(share)));
    }
    return new Verdict(probe, strict, tolerance, findings);
  }

  /** The standard deviation of a finished run's error by chance, from one metric's interval. */
  double chanceIn(Metric metric) {
    double reach = Math.min(metric.high() - metric.value(), metric.value() - metric.low());
    double standardError = reach / INTERVAL_REACH / metric.value();
    return Double.isNaN(standardError)
        ? 0
        : parting.getOrDefault(metric.name(), 0.0) * standardError;
  }
}
