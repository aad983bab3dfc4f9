package org.stridesim.driver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stridesim.driver.run.Durations;
import org.stridesim.driver.run.Engine;
import org.stridesim.driver.run.Result;
import org.stridesim.driver.run.Window;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.statistics.Metric;

/** A run's results for a person to read. */
final class Summary {
  /** More metrics than this do not fit a screen; the rest are in the result folder. */
  private static final int MOST_METRICS = 60;

  private Summary() {}

  static String of(Result result, String folder) {
    Outcome outcome = result.outcome();
    List<String> lines = new ArrayList<>();
    lines.add(heading(result));
    lines.add(effort(outcome));
    lines.addAll(result.notes());
    lines.add("");
    TextTable table = new TextTable().add("metric", "scope", "value", "95% interval");
    outcome.metrics().stream().limit(MOST_METRICS).forEach(metric -> table.add(row(metric)));
    lines.add(table.toString());
    if (outcome.metrics().size() > MOST_METRICS) {
      lines.add("and " + (outcome.metrics().size() - MOST_METRICS) + " more in the metrics table");
    }
    lines.add("");
    lines.add("Results are in " + folder);
    return String.join("\n", lines);
  }

  private static String heading(Result result) {
    Engine engine = result.engine();
    String how =
        engine.protocol() == ProtocolKind.SEQUENTIAL
            ? ""
            : " on " + engine.transport() + ", " + engine.partitions() + " partitions";
    String accuracy = engine.protocol().isExact() ? "exact" : "approximate";
    if (engine.window() instanceof Window.Fixed fixed) {
      accuracy += ", window " + Durations.format(fixed.seconds());
    }
    return String.format(
        Locale.ROOT,
        "%s, %,d LPs: %s%s (%s)",
        result.study().model(),
        result.study().definition().processes(),
        engine.protocol(),
        how,
        accuracy);
  }

  private static String effort(Outcome outcome) {
    return String.format(
        Locale.ROOT,
        "%s simulated (%s of warm-up) in %s: %,d events, %,d stragglers, digest %s",
        Durations.format(outcome.clock()),
        Durations.format(outcome.warmup()),
        Durations.format(outcome.loopSeconds()),
        outcome.events(),
        outcome.stragglers(),
        outcome.digest());
  }

  private static List<String> row(Metric metric) {
    String interval =
        Double.isNaN(metric.low())
            ? ""
            : figure(metric, metric.low()) + " to " + figure(metric, metric.high());
    Label label = metric.label();
    String scope =
        label.jobClass() == null ? label.scope() : label.scope() + " / " + label.jobClass();
    return List.of(metric.name(), scope, figure(metric, metric.value()), interval);
  }

  /** A metric's name, with its scope and class if it has them. */
  static String title(Label label) {
    return label.name()
        + (label.scope().equals("system") ? "" : "@" + label.scope())
        + (label.jobClass() == null ? "" : " / " + label.jobClass());
  }

  /** A value and its interval in one cell. */
  static String withInterval(Metric metric) {
    String value = figure(metric, metric.value());
    return Double.isNaN(metric.low())
        ? value
        : value
            + " ("
            + figure(metric, metric.low())
            + " to "
            + figure(metric, metric.high())
            + ")";
  }

  /** A value in the unit that its metric's name implies. */
  static String figure(Metric metric, double value) {
    String name = metric.name();
    if (!Double.isFinite(value)) {
      return "-";
    }
    if (name.contains("_time")) {
      return Durations.format(value, metric.value());
    }
    if (name.matches("utilization|coverage|(partial|hedge|rejection)_rate|.*(hit_rate|_error)")) {
      return Durations.digits(100 * value) + "%";
    }
    boolean whole = value == Math.rint(value) || Math.abs(value) >= 1000;
    String number = whole ? String.format(Locale.ROOT, "%,.0f", value) : Durations.digits(value);
    return name.endsWith("throughput") ? number + "/s" : number;
  }
}
