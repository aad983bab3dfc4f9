package org.stridesim.lp.internal.window;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.stridesim.lp.internal.statistics.Slice;

/**
 * Whether a probe's window keeps a tolerance.
 *
 * @param strict whether the error must be shown to be within the tolerance. In the warm-up, where
 *     it matters only by what it leaves behind, it is enough that it is not shown to be beyond.
 */
record Verdict(Probe probe, boolean strict, double tolerance, List<Finding> findings)
    implements Serializable {
  /** How many standard errors a measured bias is doubted by. */
  private static final double DOUBT = 1.5;

  /** How many are allowed for chance; more, because a slice understates slow fluctuations. */
  private static final double CHANCE = 3;

  /**
   * What was found of one figure.
   *
   * @param chance the standard deviation of the whole run's error, apart from any bias
   */
  record Finding(Slice.Deviation measured, double chance) implements Serializable {
    double bias() {
      return Math.abs(measured.difference());
    }

    double margin() {
      return Math.max(DOUBT * measured.noise(), CHANCE * chance);
    }
  }

  boolean passes() {
    return findings.stream().allMatch(this::passes);
  }

  private boolean passes(Finding finding) {
    return finding.bias() + (strict ? finding.margin() : -DOUBT * finding.measured().noise())
        <= tolerance;
  }

  /** Whether it failed for a bias, which a narrower window lessens, and not by chance alone. */
  boolean blamesWindow() {
    return findings.stream()
        .anyMatch(one -> !passes(one) && one.bias() > 2 * one.measured().noise());
  }

  /** Whether it failed for noise that a second probe might lessen enough. */
  boolean needsMoreEvidence() {
    return !blamesWindow() && findings.stream().allMatch(one -> one.margin() < tolerance);
  }

  /** Why it failed. */
  String describe() {
    Finding worst =
        Collections.max(findings, Comparator.comparingDouble(one -> one.bias() + one.margin()));
    if (Double.isNaN(worst.bias() + worst.margin())) {
      return "there are too few jobs to measure the error";
    }
    return String.format(
        Locale.ROOT,
        "at a window of %s, %s was off by %.1f%% give or take %.1f%%, which may exceed %.3g%%",
        probe.windowText(),
        worst.measured().name(),
        100 * worst.bias(),
        100 * worst.margin(),
        100 * tolerance);
  }
}
