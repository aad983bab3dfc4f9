package org.stridesim.driver.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stridesim.driver.run.Engine;
import org.stridesim.driver.run.FinishedRun;
import org.stridesim.driver.run.Window;
import org.stridesim.driver.text.Plural;
import org.stridesim.driver.text.TextTable;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.text.Durations;

/** A run's results for a person to read. */
public final class RunSummary {
  /** More metrics than this do not fit a screen; the rest are in the result folder. */
  private static final int MOST_METRICS = 60;

  private RunSummary() {}

  public static String of(FinishedRun result, String folder) {
    Outcome outcome = result.outcome();
    Legend legend = result.study().legend();
    List<Metric> metrics =
        outcome.metrics().stream().filter(metric -> !legend.misleads(metric.label())).toList();
    List<String> lines = new ArrayList<>();
    lines.add(heading(result));
    lines.add(effort(outcome));
    lines.addAll(result.notes());
    unmeasuredError(result.engine()).ifPresent(lines::add);
    lines.add("");
    TextTable table = new TextTable().add("metric", "scope", "value", "95% interval");
    fitting(metrics, legend).forEach(metric -> table.add(row(legend, metric)));
    lines.add(table.toString());
    if (metrics.size() > MOST_METRICS) {
      lines.add("and " + (metrics.size() - MOST_METRICS) + " more in the metrics table");
    }
    lines.add("");
    lines.add("Results are in " + folder);
    return String.join("\n", lines);
  }

  /**
   * Those that fit, in their order. The whole system's come first and single classes' last. The
   * other scopes take turns, so that the last nodes of a large model are seen too.
   */
  private static List<Metric> fitting(List<Metric> metrics, Legend legend) {
    Map<String, Integer> turns = new HashMap<>();
    Map<Label, Integer> ranks = new HashMap<>();
    metrics.stream()
        .map(Metric::label)
        .sorted(Comparator.comparing(label -> legend.roleOf(label.name()) == null))
        .forEach(
            label ->
                ranks.put(
                    label,
                    label.jobClass() != null
                        ? Integer.MAX_VALUE
                        : label.scope().equals("system")
                            ? 0
                            : turns.merge(label.scope(), 1, Integer::sum)));
    return IntStream.range(0, metrics.size())
        .boxed()
        .sorted(Comparator.comparing(index -> ranks.getOrDefault(metrics.get(index).label(), 0)))
        .limit(MOST_METRICS)
        .sorted()
        .map(metrics::get)
        .toList();
  }

  private static String heading(FinishedRun result) {
    Engine engine = result.engine();
    String part = engine.protocol() == ProtocolKind.TIME_PARALLEL ? "slice" : "partition";
    String how =
        engine.protocol() == ProtocolKind.SEQUENTIAL
            ? ""
            : " on " + engine.transport() + ", " + Plural.of(engine.partitions(), part);
    boolean isWhole =
        engine.protocol() == ProtocolKind.TIME_PARALLEL && result.outcome().supersteps() == 1;
    String accuracy = engine.protocol().isExact() || isWhole ? "exact" : "approximate";
    if (engine.window() instanceof Window.Fixed fixed) {
      accuracy += ", window " + Durations.format(fixed.seconds());
    }
    return String.format(
        Locale.ROOT,
        "%s, %s: %s%s (%s)",
        result.study().model(),
        size(result.study().definition()),
        engine.protocol(),
        how,
        accuracy);
  }

  private static String size(Definition model) {
    String lps = Plural.of(model.processes(), "LP");
    return model.hasBundles() ? Plural.of(model.nodes(), "node") + " in " + lps : lps;
  }

  private static Optional<String> unmeasuredError(Engine engine) {
    if (engine.protocol().isExact() || engine.window() instanceof Window.Auto) {
      return Optional.empty();
    }
    return Optional.of(
        "the error of this approximation was not measured: 'stride compare' measures it"
            + (engine.protocol() == ProtocolKind.ASYNC
                ? ""
                : ", and so does a run with --tolerance 1% in place of the window"));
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

  private static List<String> row(Legend legend, Metric metric) {
    Label label = metric.label();
    String scope =
        label.jobClass() == null ? label.scope() : label.scope() + " / " + label.jobClass();
    return List.of(
        metric.name(),
        scope,
        MetricText.value(legend, metric),
        MetricText.interval(legend, metric));
  }
}
