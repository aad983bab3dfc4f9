package org.stridesim.driver.calibration;

import static org.stridesim.driver.result.Column.real;
import static org.stridesim.driver.result.Column.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.driver.result.Tables;
import org.stridesim.driver.sweep.Attempt;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.driver.sweep.Ensemble;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.statistics.Metric;

/** A fitted scenario, run on what the logs show and at other loads. */
public final class Backtest {
  /** Shares of the rate that saturates the system. */
  private static final double[] LOADS = {0.05, 0.2, 0.35, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95};

  /** Short logs get more seeds, up to so many jobs in all. */
  private static final int JOBS = 60_000;

  private static final int MOST_SEEDS = 24;

  /** A fit that misses its own log by more than this share is not to be trusted. */
  private static final double MISFIT = 0.3;

  private static final List<Column> BACKTEST =
      List.of(
          text("log"),
          real("rate"),
          text("name"),
          real("measured"),
          real("predicted"),
          real("low"),
          real("high"),
          real("error"));
  private static final List<Column> CURVE =
      List.of(real("rate"), text("name"), real("predicted"), real("low"), real("high"));

  /** One figure of one log. */
  public record Row(String log, double rate, double measured, Metric predicted) {
    /** The share by which the prediction is too high. */
    public double error() {
      return predicted.value() / measured - 1;
    }
  }

  private record Point(double rate, Metric metric) {}

  private final Calibrator.Fit fit;
  private final Legend legend;
  private final List<Row> rows = new ArrayList<>();
  private final List<Point> curve = new ArrayList<>();

  /** Takes a crew whose scenario is the fitted one. */
  public Backtest(Calibrator.Fit fit, Legend legend, Crew crew, Consumer<String> warnings) {
    this.fit = fit;
    this.legend = legend;
    for (Calibrator.Replay replay : fit.replays()) {
      Calibrator.Observation measured = replay.measured();
      Ensemble runs = run(crew, replay.overrides(), JOBS / measured.jobs());
      runs.warnings()
          .forEach(
              warning -> warnings.accept("in the replay of " + replay.name() + ", " + warning));
      for (Metric metric : shown(runs, measured)) {
        rows.add(
            new Row(
                replay.name(),
                measured.rate(),
                Objects.requireNonNull(measured.metrics().get(metric.label())),
                metric));
      }
    }
    if (Math.abs(rows.get(0).error()) > MISFIT) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "the model misses the mean of the very log that it was fitted to by %+.0f%%, so do"
                  + " not rely on it. Hosts that were saturated, paused or changed speed do that,"
                  + " and so does a wrong --hosts or --cores; fit a calmer log",
              100 * rows.get(0).error()));
    }
    Calibrator.Observation fitted = fit.replays().get(0).measured();
    for (double load : LOADS) {
      double rate = load * fit.saturation();
      String factor =
          fit.loadKey() + "=" + BigDecimal.valueOf(rate / fitted.rate()).toPlainString();
      shown(run(crew, List.of(factor), JOBS / 3 / fitted.jobs()), fitted)
          .forEach(metric -> curve.add(new Point(rate, metric)));
    }
  }

  private Ensemble run(Crew crew, List<String> overrides, long wanted) {
    List<CompletableFuture<Attempt>> attempts =
        IntStream.range(0, (int) Math.max(1, Math.min(MOST_SEEDS, wanted)))
            .mapToObj(seed -> crew.submit(scenario -> overrides.forEach(scenario::set), seed))
            .toList();
    List<Attempt.Replication> done = new ArrayList<>();
    for (CompletableFuture<Attempt> attempt : attempts) {
      if (attempt.join() instanceof Attempt.Failure failure) {
        throw failure.toException();
      }
      done.add((Attempt.Replication) attempt.join());
    }
    return new Ensemble(done, legend);
  }

  private static List<Metric> shown(Ensemble runs, Calibrator.Observation measured) {
    return runs.metrics(Metric.CONFIDENCE).stream()
        .filter(metric -> measured.metrics().containsKey(metric.label()))
        .toList();
  }

  public Calibrator.Fit fit() {
    return fit;
  }

  public Legend legend() {
    return legend;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The object that {@code calibrate --json} prints, for a result in the given folder. */
  public Map<String, Object> toJson(String model, String out, List<String> warnings) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", "calibration");
    json.put("model", model);
    json.put("out", out);
    json.put("fit", fit.facts());
    json.put("saturation", fit.saturation());
    json.put("backtest", rows.stream().map(row -> fields(BACKTEST, values(row))).toList());
    json.put("curve", curve.stream().map(point -> fields(CURVE, values(point))).toList());
    json.put("periods", periods());
    json.put("notes", fit.findings());
    json.put("assumptions", fit.assumptions());
    json.put("warnings", warnings);
    return json;
  }

  private List<Map<String, Object>> periods() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Calibrator.Observation period : fit.periods()) {
      period
          .metrics()
          .forEach(
              (label, value) ->
                  all.add(
                      new TreeMap<>(
                          Map.of("rate", period.rate(), "name", label.name(), "measured", value))));
    }
    return all;
  }

  /** What its {@code run.json} says of its metrics. */
  public Map<String, Object> legendJson() {
    return Legends.toJson(legend, rows.stream().map(row -> row.predicted.name()));
  }

  /** Writes {@code backtest} and {@code curve}. */
  public void writeTo(Tables tables) {
    try (TableWriter backtest = tables.create("backtest", List.of(), BACKTEST);
        TableWriter loads = tables.create("curve", List.of(), CURVE)) {
      rows.forEach(row -> backtest.add(values(row).toArray()));
      curve.forEach(point -> loads.add(values(point).toArray()));
    }
  }

  private static List<Object> values(Row row) {
    Metric metric = row.predicted;
    return List.of(
        row.log,
        row.rate,
        metric.name(),
        row.measured,
        metric.value(),
        metric.low(),
        metric.high(),
        row.error());
  }

  private static List<Object> values(Point point) {
    return List.of(
        point.rate,
        point.metric.name(),
        point.metric.value(),
        point.metric.low(),
        point.metric.high());
  }

  private static Map<String, Object> fields(List<Column> columns, List<Object> values) {
    Map<String, Object> fields = new LinkedHashMap<>();
    columns.forEach(column -> fields.put(column.name(), values.get(fields.size())));
    return fields;
  }
}
