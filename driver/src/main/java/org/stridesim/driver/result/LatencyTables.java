package org.stridesim.driver.result;

import static org.stridesim.driver.result.Column.real;
import static org.stridesim.driver.result.Column.text;
import static org.stridesim.driver.result.Column.whole;

import java.util.List;
import java.util.Map;
import org.stridesim.lp.internal.statistics.Fit;
import org.stridesim.lp.internal.statistics.Histogram;

/** The tables {@code histogram} and {@code fits}. */
public final class LatencyTables {
  private static final List<Column> HISTOGRAM =
      List.of(
          text("name"), text("scope"), text("class"), real("low"), real("high"), whole("count"));

  private static final List<Column> FITS =
      List.of(
          text("name"),
          text("scope"),
          text("class"),
          text("distribution"),
          text("parameters"),
          real("ks"));

  private LatencyTables() {}

  /** Writes both tables, if there is a latency, for runs that some leading columns tell apart. */
  public static void write(
      Tables tables, List<Column> keys, Map<List<Object>, List<Histogram>> histograms) {
    if (histograms.values().stream().allMatch(List::isEmpty)) {
      return;
    }
    try (TableWriter bars = tables.create("histogram", keys, HISTOGRAM);
        TableWriter fits = tables.create("fits", keys, FITS)) {
      histograms.forEach((key, some) -> some.forEach(one -> add(key, one, bars, fits)));
    }
  }

  private static void add(
      List<Object> key, Histogram histogram, TableWriter bars, TableWriter fits) {
    String name = histogram.label().name();
    String scope = histogram.label().scope();
    String jobClass = histogram.label().jobClass();
    for (Histogram.Bar bar : histogram.bars()) {
      bars.add(Tables.row(key, name, scope, jobClass, bar.low(), bar.high(), bar.count()));
    }
    for (Fit fit : Fit.allTo(histogram)) {
      fits.add(
          Tables.row(key, name, scope, jobClass, fit.distribution(), fit.parameters(), fit.ks()));
    }
  }
}
