package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stridesim.lp.Label;

/** Turns a run's statistics into metrics with intervals, and into a time series. */
public final class Estimates {
  /** The confidence of every interval in the results. */
  public static final double CONFIDENCE = 0.95;

  /** The quantiles of a latency, by the suffix of their names. */
  private static final Map<String, Double> QUANTILES =
      new TreeMap<>(Map.of("_p50", 0.5, "_p95", 0.95, "_p99", 0.99, "_p999", 0.999));

  /** One metric in one interval of model time. */
  public record Point(double start, double end, Label label, double value)
      implements Serializable {}

  private final Statistics statistics;
  private final Period whole;
  private final Period steady;
  private final boolean settled;
  private final Map<Measure, Batches> batches = new HashMap<>();

  /**
   * Reads statistics up to a time.
   *
   * @param findWarmup whether to find the warm-up from the data, rather than take the grid's
   */
  public Estimates(Statistics statistics, double end, boolean findWarmup) {
    this.statistics = statistics;
    Grid grid = statistics.align(end);
    this.whole = new Period(grid, end, 0, grid.intervalOf(Math.max(0, Math.nextDown(end))) + 1);
    Mser.Cut cut =
        findWarmup
            ? endOfTransient()
            : new Mser.Cut(Math.min(grid.warmIntervals(), whole.to()), true);
    this.steady = whole.part(cut.intervals(), whole.to());
    this.settled = cut.settled();
  }

  /** False if the search for the warm-up found the figures still drifting half-way through. */
  public boolean hasSettled() {
    return settled;
  }

  /** Every latency's distribution after the warm-up. */
  public List<Histogram> histograms() {
    return statistics.measures().stream()
        .filter(measure -> measure.type() == Measure.Type.LATENCY)
        .map(measure -> batches(measure).histogram(measure.label()))
        .toList();
  }

  /** The length of the warm-up that the metrics leave out, in seconds. */
  public double warmup() {
    return steady.startTime();
  }

  /** Every metric, in the order that the model declared them, and then the derived ones. */
  public List<Metric> metrics(List<Measure.Derived> derived) {
    List<Metric> metrics = new ArrayList<>();
    for (Measure measure : statistics.measures()) {
      if (measure.type().isWholeRun()) {
        Cell all = statistics.of(measure).sum(0, whole.grid().size());
        metrics.add(
            Metric.of(
                measure.label(), measure.type() == Measure.Type.SUM ? all.sum() : all.count()));
        continue;
      }
      Metric mean = batches(measure).mean().estimate(measure.label(), CONFIDENCE);
      metrics.add(bounded(mean, interval -> valueIn(measure, interval)));
      if (measure.type() == Measure.Type.LATENCY) {
        QUANTILES.forEach(
            (suffix, share) ->
                metrics.add(batches(measure).quantile(suffixed(measure, suffix), share)));
      }
    }
    for (Measure.Derived one : derived) {
      Metric metric = Batches.derive(one, one.inputs().stream().map(this::batches).toList());
      metrics.add(bounded(metric, interval -> valueIn(one, interval)));
    }
    return metrics;
  }

  private Metric bounded(Metric metric, IntToDoubleFunction valueInInterval) {
    return metric.bounded(() -> IntStream.range(0, whole.to()).mapToDouble(valueInInterval));
  }

  /** How many samples a measure rests on. A level has none, so it goes by others of its scope. */
  public long samples(Measure measure) {
    if (measure.type() != Measure.Type.LEVEL) {
      return batches(measure).samples();
    }
    Label label = measure.label();
    return statistics.measures().stream()
        .filter(
            other ->
                other.label().scope().equals(label.scope())
                    && Objects.equals(other.label().jobClass(), label.jobClass()))
        .mapToLong(other -> statistics.of(other).sum(steady.from(), steady.to()).count())
        .max()
        .orElse(0);
  }

  /** One measure after the warm-up. */
  public Batches batches(Measure measure) {
    return batches.computeIfAbsent(measure, one -> new Batches(one, statistics.of(one), steady));
  }

  /** Every mean, p99, rate and level in each interval, warm-up included. */
  public List<Point> series() {
    List<Point> points = new ArrayList<>();
    for (Measure measure : statistics.measures()) {
      for (int i = 0; !measure.type().isWholeRun() && i < whole.to(); i++) {
        double start = whole.part(i, i + 1).startTime();
        double end = whole.part(i, i + 1).endTime();
        points.add(new Point(start, end, measure.label(), valueIn(measure, i)));
        if (measure.type() == Measure.Type.LATENCY) {
          double tail = statistics.of(measure).cell(i).quantiles().at(0.99);
          points.add(new Point(start, end, suffixed(measure, "_p99"), tail));
        }
      }
    }
    return points;
  }

  private static Label suffixed(Measure measure, String suffix) {
    Label label = measure.label();
    return new Label(label.name() + suffix, label.scope(), label.jobClass());
  }

  /** The longest cut that any mean asks for, or any rate or level in a model without means. */
  private Mser.Cut endOfTransient() {
    boolean hasTally = statistics.measures().stream().anyMatch(one -> one.type().isTally());
    return statistics.measures().stream()
        .filter(measure -> hasTally ? measure.type().isTally() : !measure.type().isWholeRun())
        .map(this::cutOf)
        .max(Comparator.comparingInt(Mser.Cut::intervals))
        .orElse(Mser.Cut.NONE);
  }

  private Mser.Cut cutOf(Measure measure) {
    Series series = statistics.of(measure);
    double[] sums = new double[whole.to()];
    double[] weights = new double[whole.to()];
    Arrays.setAll(sums, i -> Batches.numerator(measure, series.cell(i)));
    Arrays.setAll(weights, i -> Batches.denominator(measure, series.cell(i), whole.part(i, i + 1)));
    return measure.type().isTally()
        ? Mser.ofObservations(sums, weights)
        : Mser.of(sums, weights, 1);
  }

  private double valueIn(Measure.Derived derived, int interval) {
    return derived
        .formula()
        .of(derived.inputs().stream().mapToDouble(input -> valueIn(input, interval)).toArray());
  }

  private double valueIn(Measure measure, int interval) {
    Cell cell = statistics.of(measure).cell(interval);
    double base = Batches.denominator(measure, cell, whole.part(interval, interval + 1));
    return base > 0 ? Batches.numerator(measure, cell) / base : Double.NaN;
  }
}
