package org.stridesim.driver.compare;

import static org.stridesim.driver.result.Column.real;
import static org.stridesim.driver.result.Column.text;
import static org.stridesim.driver.result.Column.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.driver.result.Tables;
import org.stridesim.driver.run.Engine;
import org.stridesim.driver.run.FinishedRun;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.driver.run.Window;
import org.stridesim.lp.Description.Role;
import org.stridesim.lp.Label;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.statistics.Estimates;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.internal.text.Durations;

/** Runs of one scenario, of which the first is exact. */
public final class Comparison {
  /** The columns of the {@code comparison} table, and the fields of each JSON row. */
  private static final List<Column> COLUMNS =
      List.of(
          text("protocol"),
          text("transport"),
          whole("partitions"),
          real("loop_seconds"),
          real("speedup"),
          whole("supersteps"),
          whole("events"),
          real("straggler_rate"),
          whole("peak_memory_bytes"),
          real("response_time_error"),
          real("response_time_p99_error"),
          real("throughput_error"),
          real("response_time_pearson"),
          real("throughput_pearson"),
          text("digest"),
          text("ran_as"),
          text("window"));

  /** One run, under the protocol that was asked for, which a tolerance may have replaced. */
  private record Entry(ProtocolKind protocol, FinishedRun result, double seconds, long memory) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Simulates one more run. */
  public void add(ProtocolKind protocol, Run run, Site site, Observer progress) {
    if (entries.isEmpty()) {
      warmUp(run, site);
    }
    MemoryGauge gauge = new MemoryGauge(progress);
    FinishedRun result = run.simulate(site, gauge);
    entries.add(
        new Entry(
            protocol, result, result.outcome().loopSeconds() - gauge.seconds(), gauge.peak()));
  }

  /** The first run would otherwise pay for compiling the code that all of them share. */
  private static void warmUp(Run run, Site site) {
    try {
      run.simulate(
          site,
          new Observer() {
            @Override
            public void paused(Simulation simulation) {
              if (simulation.loopSeconds() > 1) {
                throw new CancellationException();
              }
            }
          });
    } catch (CancellationException warm) {
      // A second of it is enough.
    }
  }

  /** One row for each run, by column name. NaN stands for a figure that the model does not have. */
  public List<Map<String, Object>> rows() {
    return entries.stream().map(this::row).toList();
  }

  private Map<String, Object> row(Entry entry) {
    Outcome exact = entries.get(0).result().outcome();
    Outcome outcome = entry.result().outcome();
    Predicate<Label> mean = figure(Role.RESPONSE_TIME, "");
    Predicate<Label> rate = figure(Role.THROUGHPUT, "");
    List<Object> values =
        List.of(
            entry.protocol().toString(),
            entry.result().engine().transport().toString(),
            entry.result().engine().partitions(),
            entry.seconds(),
            entries.get(0).seconds() / entry.seconds(),
            outcome.supersteps(),
            outcome.events(),
            (double) outcome.stragglers() / (double) Math.max(1, outcome.events()),
            entry.memory(),
            error(outcome, exact, mean),
            error(outcome, exact, figure(Role.RESPONSE_TIME, "_p99")),
            error(outcome, exact, rate),
            pearson(outcome, exact, mean),
            pearson(outcome, exact, rate),
            outcome.digest(),
            entry.result().engine().protocol().toString(),
            windowOf(entry.result().engine()));
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      row.put(COLUMNS.get(i).name(), values.get(i));
    }
    return row;
  }

  private static String windowOf(Engine engine) {
    if (engine.protocol().isExact()) {
      return "exact";
    }
    if (engine.protocol() == ProtocolKind.ASYNC) {
      return "own";
    }
    if (engine.window() instanceof Window.Fixed fixed) {
      return Durations.format(fixed.seconds());
    }
    return engine.window() instanceof Window.Auto ? "auto" : "oracle";
  }

  /** Picks the whole system's metric in a role, or with a suffix, a quantile of it. */
  private Predicate<Label> figure(Role role, String suffix) {
    Legend legend = entries.get(0).result().study().legend();
    return label ->
        label.equals(Label.of(label.name())) && legend.plays(label.name(), role, suffix);
  }

  private static double error(Outcome outcome, Outcome exact, Predicate<Label> figure) {
    double value = valueOf(outcome, figure);
    double truth = valueOf(exact, figure);
    return value == truth ? 0 : Math.abs(value / truth - 1);
  }

  private static double valueOf(Outcome outcome, Predicate<Label> figure) {
    return outcome.metrics().stream()
        .filter(metric -> figure.test(metric.label()))
        .mapToDouble(Metric::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Over the intervals of the series in which both runs have a value. */
  private static double pearson(Outcome outcome, Outcome exact, Predicate<Label> figure) {
    Map<List<Double>, Double> truths = seriesOf(exact, figure);
    Map<List<Double>, Double> values = seriesOf(outcome, figure);
    values.keySet().retainAll(truths.keySet());
    if (values.size() < 2) {
      return Double.NaN;
    }
    return new PearsonsCorrelation()
        .correlation(
            values.values().stream().mapToDouble(Double::doubleValue).toArray(),
            values.keySet().stream()
                .mapToDouble(key -> Objects.requireNonNull(truths.get(key)))
                .toArray());
  }

  private static Map<List<Double>, Double> seriesOf(Outcome outcome, Predicate<Label> figure) {
    Map<List<Double>, Double> series = new LinkedHashMap<>();
    for (Estimates.Point point : outcome.series()) {
      if (figure.test(point.label()) && !Double.isNaN(point.value())) {
        series.put(List.of(point.start(), point.end()), point.value());
      }
    }
    return series;
  }

  /** The object that {@code compare --json} prints, for a result stored in the given folder. */
  public Map<String, Object> toJson(String out) {
    Study study = entries.get(0).result().study();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", "compare");
    json.put("model", study.model());
    json.put("seed", study.definition().seed());
    json.put("out", out);
    json.put("protocols", rows());
    json.put("notes", notes());
    json.put(
        "warnings",
        entries.stream().flatMap(entry -> entry.result().warnings().stream()).distinct().toList());
    return json;
  }

  /** What its {@code run.json} says of its metrics. */
  public Map<String, Object> legendJson() {
    return Legends.toJson(
        entries.get(0).result().study().legend(),
        entries.stream()
            .flatMap(entry -> entry.result().outcome().metrics().stream())
            .map(Metric::name));
  }

  /** What each run noted that the exact one did not. */
  public List<String> notes() {
    List<String> common = entries.get(0).result().notes();
    List<String> notes = new ArrayList<>(common);
    for (Entry entry : entries) {
      entry.result().notes().stream()
          .filter(note -> !common.contains(note))
          .forEach(note -> notes.add(entry.protocol() + ": " + note));
      Engine engine = entry.result().engine();
      if (engine.protocol() == ProtocolKind.TIME_PARALLEL && !engine.isEmbedded()) {
        notes.add(
            entry.protocol()
                + ": its memory is the driver's alone; each slice holds about as much as the exact"
                + " run");
      }
    }
    return notes;
  }

  /** Writes {@code comparison}, and every run's {@code metrics} and {@code series}. */
  public void writeTo(Tables tables) {
    try (TableWriter table = tables.create("comparison", 0, 0, COLUMNS)) {
      rows().forEach(row -> table.add(row.values().toArray()));
    }
    Map<List<Object>, Outcome> outcomes = new LinkedHashMap<>();
    entries.forEach(
        entry -> outcomes.put(List.of(entry.protocol().toString()), entry.result().outcome()));
    tables.writeEstimates(List.of(text("protocol")), outcomes);
  }
}
