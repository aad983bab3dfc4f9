package org.stridesim.wse.fit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.scenario.Scratch;

/** Fits {@code model: search-cluster} to the logs of Solr, OpenSearch or Elasticsearch. */
public final class ClusterCalibrator implements Calibrator {
  @Override
  public Fit fit(Evidence evidence, Path folder, Scratch scratch, Consumer<String> warnings)
      throws IOException {
    Remarks remarks = new Remarks(warnings);
    Recording log =
        new Recording(evidence.logs(), evidence.hosts(), evidence.cores(), scratch, remarks);
    Fitting fitting = new Fitting(log, evidence, remarks);
    List<String> findings = findings(log, fitting, evidence);
    log.writeQueries(folder.resolve(ScenarioText.QUERIES));
    write(log, fitting, evidence, findings.get(0), remarks, new ScenarioText(folder));
    List<Replay> replays =
        new ArrayList<>(List.of(new Replay("fitted", List.of(), log.observed())));
    for (Map.Entry<String, List<Path>> check : evidence.checks().entrySet()) {
      Recording other =
          new Recording(
              check.getValue(), evidence.hosts(), evidence.cores(), scratch, new Remarks(warnings));
      if (other.timedWork
          > Fitting.SATURATED * other.length * evidence.hosts() * evidence.cores()) {
        warnings.accept(
            other.name
                + ": the hosts were saturated, as by a load test whose clients wait for their"
                + " answers. A replay cannot slow its clients down, so compare this log's rate with"
                + " the rate of saturation, and disregard its predicted times");
      }
      Path queries = scratch.newFile(ScenarioText.QUERIES).path();
      other.writeQueries(queries);
      replays.add(
          new Replay(
              check.getKey(),
              overrides(other, queries, fitting, evidence.hosts()),
              other.observed()));
      double cost =
          other.timedWork / (double) other.queries / (log.timedWork / (double) log.queries);
      findings.add(
          "A query in "
              + check.getKey()
              + " took "
              + Words.digits(cost, 3)
              + " times the fitted log's work, which the backtest is not told.");
    }
    return new Fit(
        facts(log, fitting, evidence),
        findings,
        remarks.assumptions(),
        replays,
        log.periods.size() > 1 ? log.periods : List.of(),
        "workload.speedup",
        log.busiest.rate() / fitting.peakUse);
  }

  /**
   * A checked log brings its own queries and layout. A lone collection may go by another name in
   * it.
   */
  private static List<String> overrides(Recording other, Path queries, Fitting fitting, int hosts) {
    List<String> overrides =
        new ArrayList<>(List.of("workload.log='" + queries.toString().replace("'", "''") + "'"));
    boolean isLone = other.shapes.size() == 1 && fitting.collections.size() == 1;
    other.shapes.forEach(
        (name, shape) -> {
          String fitted = isLone ? fitting.collections.keySet().iterator().next() : name;
          if (fitting.collections.containsKey(fitted)) {
            String keys = "collections." + ScenarioText.plain(fitted) + ".";
            overrides.add(keys + "shards=" + shape.shards().size());
            overrides.add(keys + "replicas=" + shape.replicas());
            overrides.add(keys + "placement=" + shape.placement(hosts));
          }
        });
    return overrides;
  }

  private static List<String> findings(Recording log, Fitting fitting, Evidence evidence) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Fitted to "
            + Words.count(log.busiest.queries().size(), "query")
            + " at "
            + Words.digits(log.busiest.rate(), 3)
            + "/s, which kept "
            + Words.count(evidence.hosts(), "host")
            + " of "
            + Words.count(evidence.cores(), "core")
            + " "
            + Words.percent(fitting.use)
            + " busy: "
            + Words.millis(fitting.workPerQuery(log, evidence))
            + " of work each.");
    fitting.collections.forEach(
        (name, costs) ->
            lines.add(
                "'"
                    + name
                    + "' has "
                    + Words.count(costs.shares.length, "shard")
                    + " of "
                    + Words.count(costs.shape.replicas(), "replica")
                    + ". A shard's search takes "
                    + Words.millis(costs.meanSearch)
                    + " with "
                    + Words.percent(costs.hitRate())
                    + " hits, its fetch "
                    + Words.millis(costs.fetch.mean())
                    + ", and the coordinator "
                    + Words.millis(costs.coordinate.mean() * costs.shares.length)
                    + "."));
    return lines;
  }

  private static Map<String, Object> facts(Recording log, Fitting fitting, Evidence evidence) {
    Map<String, Object> collections = new LinkedHashMap<>();
    fitting.collections.forEach(
        (name, costs) -> {
          Map<String, Object> own = new LinkedHashMap<>();
          own.put("queries", costs.queries);
          own.put("shards", costs.shares.length);
          own.put("replicas", costs.shape.replicas());
          own.put("cache", costs.cache.entries());
          own.put("hit_rate", costs.hitRate());
          own.put("search", costs.meanSearch / 1000);
          own.put("fetch", costs.fetch.mean() / 1000);
          own.put("coordinate", costs.coordinate.mean() * costs.shares.length / 1000);
          collections.put(name, own);
        });
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("hosts", evidence.hosts());
    facts.put("cores", evidence.cores());
    facts.put("queries", log.queries);
    facts.put("utilization", fitting.use);
    facts.put("work", fitting.workPerQuery(log, evidence) / 1000);
    facts.put("untimed", fitting.untimed / 1000);
    facts.put("drift", fitting.drift);
    facts.put("collections", collections);
    return facts;
  }

  private static void write(
      Recording log,
      Fitting fitting,
      Evidence evidence,
      String headline,
      Remarks remarks,
      ScenarioText text)
      throws IOException {
    text.comment(
        headline
            + " Costs are a core's time, without waiting. They drift by 20% on a real machine;"
            + " hosts.speed scales them all.",
        "");
    text.comment("", "");
    text.comment("Assumed:", "");
    remarks.assumptions().forEach(sentence -> text.comment("- " + sentence, "  "));
    remarks.warnings().forEach(warning -> text.comment("Warning: " + warning, "  "));
    text.line("model: search-cluster", "");
    text.line("warmup: 0s", "Caches start warm, and the log's every query counts.");
    text.line("workload:", "For twice the load add 'speedup: 2', or give a 'rate'.");
    text.line(
        "  log: " + ScenarioText.QUERIES, "The logged arrivals, with numbers for their texts.");
    text.line("hosts:", "");
    text.line("  count: " + evidence.hosts(), "");
    text.line("  cores: " + evidence.cores(), "");
    text.line("  speed: 1", "2 does all work in half the time.");
    if (!fitting.slowness.isEmpty()) {
      text.line(
          "  slow: "
              + fitting.slowness.entrySet().stream()
                  .map(
                      one ->
                          "{host: "
                              + one.getKey()
                              + ", factor: "
                              + Words.digits(one.getValue(), 3)
                              + "}")
                  .toList(),
          "");
    }
    if (fitting.drift > 0) {
      text.line(
          "  drift: {by: "
              + Words.percent(fitting.drift)
              + ", every: "
              + Words.digits(DriftFit.SPELL, 3)
              + "s}",
          "Slow and fast spells.");
    }
    text.line(
        "  untimed: " + Words.digits(fitting.untimed, 3) + "ms",
        "Work after each request, which the log does not time.");
    text.line("  select: " + (log.isSlowLog ? "least-outstanding" : "random"), "");
    if (log.isSlowLog) {
      text.line(
          "  threads: " + (evidence.cores() * 3 / 2 + 1), "The search pool: cores x 3 / 2 + 1.");
    }
    text.line("network: {latency: " + Words.digits(fitting.latency, 3) + "ms}", "");
    text.line("collections:", "");
    double all = fitting.collections.values().stream().mapToInt(costs -> costs.queries).sum();
    int number = 0;
    for (Map.Entry<String, Costs> entry : fitting.collections.entrySet()) {
      text.collection(
          entry.getKey(),
          number++,
          entry.getValue(),
          evidence.hosts(),
          entry.getValue().queries / all);
    }
    text.save();
  }
}
