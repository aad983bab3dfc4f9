package org.stridesim.driver.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Legends;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.driver.result.Tables;
import org.stridesim.driver.run.FinishedRun;
import org.stridesim.driver.sweep.KeyColumns;
import org.stridesim.lp.internal.description.Legend;
import org.stridesim.lp.internal.statistics.Metric;

/**
 * The answer to a planner's question.
 *
 * @param best the answer; if there is none, the most generous configuration that was tried
 * @param totals the answer's nodes and cost, or its rate
 * @param reason why nothing meets the objective; null if something does
 * @param candidateTotals what each candidate amounts to
 */
public record CapacityPlan(
    String model,
    Legend legend,
    Planner.Question question,
    Candidate best,
    Map<String, Number> totals,
    @Nullable String reason,
    List<Candidate> candidates,
    List<Map<String, Number>> candidateTotals,
    List<Change> changes,
    List<WhatIf> whatIfs,
    List<String> notes,
    List<String> warnings) {
  /**
   * The answer if all work took so many times as long.
   *
   * @param runs how many it took to find
   */
  public record WhatIf(double costs, Candidate best, Map<String, Number> totals, int runs) {
    Map<String, Object> toJson() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("costs", costs);
      json.put("feasible", best.meets());
      json.put("answer", best.meets() ? best.values() : null);
      json.putAll(totals);
      return json;
    }
  }

  /** How many runs it took. */
  public int runs() {
    return candidates.stream().mapToInt(Candidate::replications).sum()
        + whatIfs.stream().mapToInt(WhatIf::runs).sum();
  }

  /** The object that {@code plan --json} prints, for a result stored in the given folder. */
  public Map<String, Object> toJson(String out) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", "plan");
    json.put("model", model);
    json.put("out", out);
    json.put("slo", question.objective().toString());
    json.put("down", question.down());
    json.put("feasible", best.meets());
    json.put("answer", best.meets() ? best.values() : null);
    json.putAll(totals);
    json.put("reason", reason);
    json.put("changes", changes.stream().map(Change::toJson).toList());
    json.put("sensitivity", whatIfs.stream().map(WhatIf::toJson).toList());
    json.put("limits", question.objective().under(legend).limitsOn(best.metrics()));
    json.put("metrics", best.metrics().stream().map(FinishedRun::toJson).toList());
    json.put("runs", runs());
    json.put("candidates", IntStream.range(0, candidates.size()).mapToObj(this::toJson).toList());
    json.put("notes", notes);
    json.put("warnings", warnings);
    return json;
  }

  private Map<String, Object> toJson(int point) {
    Candidate candidate = candidates.get(point);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("values", candidate.values());
    json.putAll(candidateTotals.get(point));
    json.put("verdict", candidate.verdict().toString());
    json.put("replications", candidate.replications());
    json.put("metrics", candidate.limited().stream().map(FinishedRun::toJson).toList());
    return json;
  }

  /** What its {@code run.json} says of its metrics. */
  public Map<String, Object> legendJson() {
    return Legends.toJson(
        legend, candidates.stream().flatMap(one -> one.metrics().stream()).map(Metric::name));
  }

  /** Writes {@code candidates}, and the {@code metrics} of each. */
  public void writeTo(Tables tables) {
    KeyColumns keys = new KeyColumns(candidates.stream().map(Candidate::values).toList());
    List<Column> columns = List.of(Column.text("verdict"), Column.whole("replications"));
    try (TableWriter verdicts = tables.create("candidates", keys.columns(), columns);
        TableWriter metrics = tables.create("metrics", keys.columns(), Tables.METRICS)) {
      for (int point = 0; point < candidates.size(); point++) {
        Candidate candidate = candidates.get(point);
        List<Object> key = keys.of(point);
        verdicts.add(Tables.row(key, candidate.verdict(), candidate.replications()));
        candidate.metrics().forEach(metric -> metrics.add(Tables.metricRow(key, metric)));
      }
    }
  }
}
