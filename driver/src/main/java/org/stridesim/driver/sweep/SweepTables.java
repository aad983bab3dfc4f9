package org.stridesim.driver.sweep;

import static org.stridesim.driver.result.Column.real;
import static org.stridesim.driver.result.Column.text;
import static org.stridesim.driver.result.Column.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.LatencyTables;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.driver.result.Tables;
import org.stridesim.lp.internal.statistics.Histogram;
import org.stridesim.lp.internal.statistics.Metric;

/** Writes a sweep's tables, one point at a time. */
final class SweepTables implements AutoCloseable {
  private final Tables tables;
  private final KeyColumns keys;
  private final TableWriter metrics;
  private final TableWriter replications;
  private final TableWriter series;
  private final TableWriter failures;
  private final Map<List<Object>, List<Histogram>> histograms = new LinkedHashMap<>();

  SweepTables(Tables tables, KeyColumns keys) {
    this.tables = tables;
    this.keys = keys;
    this.metrics = create("metrics", List.of(), List.of(whole("replications")));
    this.replications = create("replications", List.of(whole("replication")), List.of());
    this.series = create("series", List.of(real("start_time"), real("end_time")), List.of());
    this.failures =
        tables.create("failures", keys.columns(), List.of(whole("replication"), text("message")));
  }

  private TableWriter create(String table, List<Column> before, List<Column> after) {
    List<Column> columns = Stream.of(before, Tables.METRICS, after).flatMap(List::stream).toList();
    return tables.create(table, keys.columns(), columns);
  }

  void addRun(int point, int replication, Attempt.Replication run) {
    List<Object> lead = new ArrayList<>(keys.of(point));
    lead.add(replication);
    run.outcome().metrics().forEach(metric -> replications.add(Tables.metricRow(lead, metric)));
  }

  void addFailure(int point, int replication, String message) {
    failures.add(Tables.row(keys.of(point), replication, message));
  }

  void addPoint(int point, Ensemble ensemble, List<Metric> means) {
    List<Object> key = keys.of(point);
    means.forEach(metric -> metrics.add(Tables.metricRow(key, metric, ensemble.size())));
    for (Ensemble.Moment moment : ensemble.series()) {
      List<Object> lead = new ArrayList<>(key);
      lead.addAll(List.of(moment.start(), moment.end()));
      series.add(Tables.metricRow(lead, moment.metric()));
    }
    histograms.put(key, ensemble.histograms());
  }

  @Override
  public void close() {
    List.of(metrics, replications, series, failures).forEach(TableWriter::close);
    LatencyTables.write(tables, keys.columns(), histograms);
  }
}
