package org.stridesim.driver.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stridesim.driver.plan.Candidate;
import org.stridesim.driver.plan.CapacityPlan;
import org.stridesim.driver.text.Plural;
import org.stridesim.driver.text.TextTable;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.text.Durations;

/** A plan for a person to read: the answer first, then what was tried. */
public final class PlanSummary {
  private PlanSummary() {}

  public static String of(CapacityPlan plan, String folder) {
    List<String> lines = new ArrayList<>();
    int down = plan.question().down();
    String goal = plan.question().objective() + (down > 0 ? " with " + down + " down" : "");
    if (plan.reason() == null) {
      lines.add(amount(plan.totals()) + " " + goal + ", with 95% confidence:");
      lines.add("  " + settings(plan.best()));
    } else {
      lines.add("Nothing meets " + goal + ": " + plan.reason() + ".");
      lines.add("  even with " + settings(plan.best()));
    }
    plan.best().limited().forEach(metric -> lines.add(figure(plan, metric)));
    if (plan.totals().containsKey("scale") && !plan.totals().containsKey("rate")) {
      plan.best().metrics().stream()
          .filter(metric -> metric.label().equals(Label.of(metric.name())))
          .filter(metric -> plan.legend().roleOf(metric.name()) == Role.THROUGHPUT)
          .filter(metric -> !plan.best().limited().contains(metric))
          .forEach(metric -> lines.add(figure(plan, metric)));
    }
    for (CapacityPlan.WhatIf whatIf : plan.whatIfs()) {
      long percent = Math.round(100 * (whatIf.costs() - 1));
      lines.add(
          "If the costs are "
              + Math.abs(percent)
              + (percent < 0 ? "% lower, " : "% higher, ")
              + (whatIf.totals().isEmpty()
                  ? "nothing meets it."
                  : amount(whatIf.totals()).replace("At most", "at most")
                      + " it: "
                      + settings(whatIf.best())));
    }
    plan.notes().forEach(note -> lines.add("Note: " + note + "."));
    lines.addAll(List.of("", candidates(plan), ""));
    lines.add(
        Plural.of(plan.runs(), "run")
            + (plan.whatIfs().isEmpty() ? "" : ", with those for other costs")
            + ". Results are in "
            + folder);
    return String.join("\n", lines);
  }

  /** One candidate, as progress. */
  public static String line(Candidate candidate) {
    return settings(candidate)
        + ": "
        + candidate.verdict()
        + " after "
        + Plural.of(candidate.replications(), "run");
  }

  private static String figure(CapacityPlan plan, Metric metric) {
    return "  "
        + MetricText.title(metric.label())
        + " is "
        + MetricText.withInterval(plan.legend(), metric);
  }

  private static String amount(Map<String, Number> totals) {
    Number nodes = totals.get("nodes");
    Number cost = totals.get("cost");
    if (nodes == null) {
      double scale = totals.getOrDefault("scale", 1).doubleValue();
      return "At most " + Durations.digits(scale) + " times the scenario's load meets";
    }
    return Plural.of(nodes.longValue(), "node")
        + (cost == null ? "" : ", at a cost of " + price(cost.doubleValue()) + ",")
        + (nodes.longValue() == 1 ? " meets" : " meet");
  }

  private static String price(double cost) {
    return BigDecimal.valueOf(cost)
        .round(MathContext.DECIMAL32)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String settings(Candidate candidate) {
    return candidate.values().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }

  private static String candidates(CapacityPlan plan) {
    List<String> heading = new ArrayList<>(plan.best().values().keySet());
    heading.addAll(List.of("verdict", "runs"));
    plan.best().limited().forEach(metric -> heading.add(MetricText.title(metric.label())));
    TextTable table = new TextTable().add(heading);
    for (Candidate candidate : plan.candidates()) {
      List<String> cells = new ArrayList<>();
      candidate.values().values().forEach(value -> cells.add(value.toString()));
      cells.add(candidate.verdict().toString());
      cells.add(Integer.toString(candidate.replications()));
      candidate
          .limited()
          .forEach(metric -> cells.add(MetricText.withInterval(plan.legend(), metric)));
      if (candidate.verdict() == Candidate.Verdict.INVALID) {
        cells.addAll(candidate.warnings());
      }
      table.add(cells);
    }
    return table.toString();
  }
}
