package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.sweep.Amount;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Description.Unit;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.scenario.BadInputException;

/** A service-level objective: limits on metrics, all of which must hold. */
public record Objective(List<Clause> clauses) {
  private static final Pattern SEPARATOR = Pattern.compile(",|\\s+and\\s+");
  private static final Pattern CLAUSE =
      Pattern.compile("([\\w.]+)\\s*(?:@([^<>≤≥]+))?(<=?|>=?|≤|≥)(.+)");

  /** Short names for figures of the system's response time, and what they add to its name. */
  private static final Map<String, String> SHORT =
      Map.of(
          "mean", "", "median", "_p50", "p50", "_p50", "p95", "_p95", "p99", "_p99", "p999",
          "_p999", "p99.9", "_p999");

  /**
   * One limit, such as {@code p99<250ms}.
   *
   * @param scope null for the whole system, or else for every place that has the metric
   * @param upper whether the metric is to stay below the limit
   * @param legend what the model's metrics mean
   */
  record Clause(
      String text,
      String name,
      @Nullable String scope,
      boolean upper,
      Amount limit,
      Legend legend) {
    /** The metrics that it limits; at least one. */
    List<Metric> among(List<Metric> metrics) {
      List<Metric> named =
          metrics.stream()
              .filter(metric -> isNamed(metric.name()))
              .filter(
                  metric ->
                      scope == null
                          ? !legend.limitsNothing(metric.label())
                          : scope.equals(metric.label().scope()))
              .toList();
      if (named.isEmpty()) {
        throw error(text, "this scenario has no such metric; it has " + namesOf(metrics));
      }
      checkUnit(named.get(0).name());
      List<Metric> allClasses = preferring(named, label -> label.jobClass() == null);
      return preferring(allClasses, label -> label.scope().equals("system"));
    }

    private static List<Metric> preferring(List<Metric> metrics, Predicate<Label> test) {
      List<Metric> chosen = metrics.stream().filter(metric -> test.test(metric.label())).toList();
      return chosen.isEmpty() ? metrics : chosen;
    }

    private boolean isNamed(String metric) {
      String suffix = SHORT.get(name);
      return suffix == null
          ? legend.isCalled(metric, name)
          : legend.plays(metric, Role.RESPONSE_TIME, suffix);
    }

    private void checkUnit(String metric) {
      Unit unit = legend.unitOf(metric);
      if ((unit == Unit.SECONDS) != (limit.unit() == Amount.Unit.SECONDS)) {
        throw error(
            text,
            unit == Unit.SECONDS
                ? "the limit needs a unit of time, such as 250ms"
                : metric + " is not a duration; drop the unit");
      }
      if (unit == Unit.PER_SECOND && text.endsWith("%")) {
        throw error(
            text, metric + " counts jobs per second, not a share; write a rate such as 0.5/s");
      }
      boolean isRate = limit.unit() == Amount.Unit.PER_SECOND;
      if (unit == Unit.FRACTION && (isRate || limit.value() > 1)) {
        throw error(text, metric + " is a fraction; write 0.7 or 70%");
      }
    }

    /** How far a value is on the good side of the limit. */
    double margin(double value) {
      return upper ? limit.value() - value : value - limit.value();
    }

    /** By what share a value would have to improve to reach the limit; below 0 if it has. */
    double shortfall(double value) {
      double divisor = upper ? limit.value() : value;
      return divisor > 0 ? -margin(value) / divisor : -margin(value);
    }
  }

  /** Reads the values of {@code --slo}. */
  public static Objective parse(List<String> options) {
    return new Objective(
        options.stream()
            .flatMap(option -> List.of(SEPARATOR.split(option, -1)).stream())
            .map(text -> clause(text.strip()))
            .toList());
  }

  private static Clause clause(String text) {
    Matcher parts = CLAUSE.matcher(text);
    if (!parts.matches()) {
      throw error(text, "write a metric, < or >, and a limit, in quotes, such as 'p99<250ms'");
    }
    String name = parts.group(1).toLowerCase(Locale.ROOT);
    if (name.matches("p[\\d.]+") && !SHORT.containsKey(name)) {
      throw error(text, "the quantiles that runs report are p50, p95, p99 and p99.9; use one");
    }
    Amount limit =
        Amount.parse(parts.group(4))
            .filter(amount -> amount.value() >= 0)
            .orElseThrow(() -> error(text, "write a limit such as 250ms, 1% or 500/s"));
    String scope = parts.group(2) == null ? null : parts.group(2).strip();
    return new Clause(
        text, name, scope, "<≤".indexOf(parts.group(3).charAt(0)) >= 0, limit, Legend.BY_NAMES);
  }

  private static String namesOf(List<Metric> metrics) {
    return metrics.stream()
        .map(Metric::label)
        .map(label -> label.name() + (label.scope().equals("system") ? "" : "@" + label.scope()))
        .distinct()
        .limit(40)
        .collect(Collectors.joining(", "));
  }

  private static BadInputException error(String clause, String mend) {
    return new BadInputException("--slo '" + clause + "': " + mend);
  }

  /** What the metrics that it limits mean. */
  Legend legend() {
    return clauses.get(0).legend();
  }

  /** The same for the metrics of one model. */
  Objective under(Legend legend) {
    return new Objective(
        clauses.stream()
            .map(one -> new Clause(one.text, one.name, one.scope, one.upper, one.limit, legend))
            .toList());
  }

  /** The metrics that it limits. */
  List<Metric> among(List<Metric> metrics) {
    return clauses.stream().flatMap(clause -> clause.among(metrics).stream()).distinct().toList();
  }

  /** Each metric that it limits, with the limit, as JSON. */
  List<Map<String, Object>> limitsOn(List<Metric> metrics) {
    List<Map<String, Object>> limits = new ArrayList<>();
    for (Clause clause : clauses) {
      for (Metric metric : clause.among(metrics)) {
        Map<String, Object> limit = new LinkedHashMap<>();
        limit.put("name", metric.name());
        limit.put("scope", metric.label().scope());
        limit.put("class", metric.label().jobClass());
        limit.put(clause.upper ? "below" : "above", clause.limit.value());
        limits.add(limit);
      }
    }
    return limits;
  }

  /** Whether a limit lies inside the interval of a metric that it limits. */
  boolean isWithinAnInterval(List<Metric> metrics) {
    return clauses.stream()
        .anyMatch(
            clause ->
                clause.among(metrics).stream()
                    .anyMatch(one -> clause.margin(one.low()) * clause.margin(one.high()) < 0));
  }

  /** The greatest shortfall of any metric. One that has no value falls infinitely short. */
  double shortfall(List<Metric> metrics) {
    return clauses.stream()
        .flatMapToDouble(
            clause ->
                clause.among(metrics).stream().mapToDouble(one -> clause.shortfall(one.value())))
        .map(gap -> Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap)
        .max()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return clauses.stream().map(Clause::text).collect(Collectors.joining(", "));
  }
}
