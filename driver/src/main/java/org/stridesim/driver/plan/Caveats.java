package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.text.Durations;

/** The ways in which a candidate meets an objective's letter, and misses what was meant by it. */
record Caveats(Objective objective, Candidate candidate) {
  /** Nodes that are this much busier than their service's mean are worth telling of. */
  private static final double UNEVEN = 1.1;

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    // A deadline or a short queue meets any limit on latency, by answering less.
    if (!limits(Role.PARTIAL_RESULTS) && !limits(Role.COMPLETENESS)) {
      for (Metric metric : candidate.metrics()) {
        if (is(metric, Role.PARTIAL_RESULTS) && metric.value() > 0) {
          warnings.add(
              String.format(
                  Locale.ROOT,
                  "%.3g%% of results are partial; to limit that, add --slo '%s<1%%'",
                  100 * metric.value(),
                  metric.name()));
        }
      }
    }
    unlimitedDrops()
        .ifPresent(
            drops ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "%s%% of jobs are dropped (%s/s); to limit that, add an objective such as"
                            + " --slo '%s<%s/s'",
                        Durations.digits(100 * droppedShare()),
                        Durations.digits(drops.value()),
                        drops.name(),
                        Durations.digits(drops.value() * Math.min(0.1, 0.01 / droppedShare())))));
    objective.clauses().forEach(clause -> warnOfBusierNodes(clause, warnings));
    return warnings;
  }

  /** The share of jobs that are lost while the objective does not mind. */
  double droppedShare() {
    double served = ofSystem(Role.THROUGHPUT).map(Metric::value).orElse(0.0);
    return unlimitedDrops().map(drops -> drops.value() / (drops.value() + served)).orElse(0.0);
  }

  private Optional<Metric> unlimitedDrops() {
    return ofSystem(Role.DROP_RATE).filter(drops -> drops.value() > 0 && !limits(Role.DROP_RATE));
  }

  private void warnOfBusierNodes(Objective.Clause clause, List<String> warnings) {
    for (Metric metric : clause.among(candidate.metrics())) {
      String service = metric.label().scope();
      double skew = candidate.load().skews().getOrDefault(service, 1.0);
      double busiest = Math.min(1, skew * metric.value());
      if (is(metric, Role.UTILIZATION)
          && clause.upper()
          && skew > UNEVEN
          && clause.margin(busiest) < 0) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s@%s is a mean over all nodes, idle and down ones included, and the busiest is at"
                    + " about %.0f%%; to hold that one under the limit, try --slo '%s@%s<%.0f%%'",
                metric.name(),
                service,
                100 * busiest,
                metric.name(),
                service,
                100 * clause.limit().value() / skew));
      }
    }
  }

  private Optional<Metric> ofSystem(Role role) {
    return candidate.metrics().stream()
        .filter(metric -> is(metric, role) && metric.label().equals(Label.of(metric.name())))
        .findFirst();
  }

  private boolean limits(Role role) {
    return candidate.limited().stream().anyMatch(metric -> is(metric, role));
  }

  private boolean is(Metric metric, Role role) {
    return objective.legend().roleOf(metric.name()) == role;
  }
}
