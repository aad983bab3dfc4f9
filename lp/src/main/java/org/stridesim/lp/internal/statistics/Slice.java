package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stridesim.lp.Label;

/**
 * A model's response time, its p99 and its throughput over a short stretch of time, by when they
 * were recorded. Two slices of one stretch, run with the same random numbers, show how far two
 * protocols differ.
 */
public final class Slice implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCHES = 8;
  private static final double TAIL = 0.99;

  /**
   * How one figure differs between two slices, as shares of its exact value.
   *
   * @param difference the approximate figure less the exact one
   * @param noise the standard error of that difference; NaN if there were too few samples
   * @param spread the standard error of the exact figure itself
   */
  public record Deviation(String name, double difference, double noise, double spread)
      implements Serializable {}

  private final List<Measure> measures;
  private final double start;
  private final double end;
  private final boolean withTails;
  private final Cell[][] cells;

  /**
   * An empty slice.
   *
   * @param withTails whether it can be compared with another, which takes large histograms
   */
  public Slice(List<Measure> measures, double start, double end, boolean withTails) {
    this.withTails = withTails;
    this.measures = measures.stream().filter(Slice::compares).toList();
    this.start = start;
    this.end = end;
    this.cells = new Cell[measures.size()][0];
    for (Measure measure : this.measures) {
      cells[measure.id()] = Stream.generate(Cell::new).limit(BATCHES).toArray(Cell[]::new);
    }
  }

  /** Whether slices compare a measure. */
  public static boolean compares(Measure measure) {
    String name = measure.name();
    return measure.label().equals(Label.of(name))
        && ((measure.type().isTally() && name.endsWith("response_time"))
            || (measure.type() == Measure.Type.RATE && name.endsWith("throughput")));
  }

  /** Notes a value that was recorded while an event of the given time ran. */
  public void record(Measure measure, double now, double value) {
    if (cells[measure.id()].length > 0 && now >= start && now < end) {
      int batch = Math.min(BATCHES - 1, (int) ((now - start) / (end - start) * BATCHES));
      Cell cell = cells[measure.id()][batch];
      cell.add(value);
      if (withTails && measure.type() == Measure.Type.LATENCY) {
        cell.quantiles().add(value);
      }
    }
  }

  /** Adds another partition's slice of the same stretch. */
  public void add(Slice other) {
    for (int id = 0; id < cells.length; id++) {
      for (int batch = 0; batch < cells[id].length; batch++) {
        cells[id][batch].add(other.cells[id][batch]);
      }
    }
  }

  /** The mean response time; NaN if there is none. */
  public double meanResponse() {
    Cell all = new Cell();
    for (Measure measure : measures) {
      if (measure.type().isTally()) {
        Arrays.stream(cells[measure.id()]).forEach(all::add);
      }
    }
    return all.sum() / (double) all.count();
  }

  /** How this slice's figures differ from an exact one's. */
  public List<Deviation> deviationsFrom(Slice exact) {
    List<Deviation> deviations = new ArrayList<>();
    for (Measure measure : measures) {
      String name = measure.name();
      if (measure.type() == Measure.Type.RATE) {
        deviations.add(rateDeviation(measure, exact));
      } else if (measure.type().isTally()) {
        deviations.add(deviation(name, measure, exact, cell -> cell.sum() / cell.count()));
      }
      if (measure.type() == Measure.Type.LATENCY) {
        deviations.add(deviation(name + "_p99", measure, exact, cell -> cell.quantiles().at(TAIL)));
      }
    }
    return deviations;
  }

  /** What one batch gains the next loses, so only one edge's worth of noise is left in the sum. */
  private Deviation rateDeviation(Measure measure, Slice exact) {
    Deviation counts = deviation(measure.name(), measure, exact, Cell::count);
    return new Deviation(
        counts.name(), counts.difference(), counts.noise() * Math.sqrt(BATCHES), 0);
  }

  private Deviation deviation(
      String name, Measure measure, Slice exact, ToDoubleFunction<Cell> figure) {
    Cell allMine = new Cell();
    Cell allExact = new Cell();
    double[] differences = new double[BATCHES];
    double[] figures = new double[BATCHES];
    double[] weights = new double[BATCHES];
    for (int batch = 0; batch < BATCHES; batch++) {
      Cell mine = cells[measure.id()][batch];
      Cell theirs = exact.cells[measure.id()][batch];
      allMine.add(mine);
      allExact.add(theirs);
      double difference = figure.applyAsDouble(mine) - figure.applyAsDouble(theirs);
      differences[batch] = Double.isNaN(difference) ? 0 : difference;
      figures[batch] = Double.isNaN(difference) ? 0 : figure.applyAsDouble(theirs);
      weights[batch] = Double.isNaN(difference) ? 0 : 1;
    }
    double reference = figure.applyAsDouble(allExact);
    DoubleUnaryOperator share = value -> value == 0 ? 0 : value / reference;
    return new Deviation(
        name,
        share.applyAsDouble(figure.applyAsDouble(allMine) - reference),
        share.applyAsDouble(Ratio.of(differences, weights).error()),
        share.applyAsDouble(Ratio.of(figures, weights).error()));
  }
}
