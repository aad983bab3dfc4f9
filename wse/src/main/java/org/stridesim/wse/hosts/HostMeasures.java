package org.stridesim.wse.hosts;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Context;
import org.stridesim.lp.Counter;
import org.stridesim.lp.Label;
import org.stridesim.lp.Tally;
import org.stridesim.lp.TraceColumn;

/**
 * What the model reports, beside the hosts' utilisation.
 *
 * @param byCollection the response times of each, if there are several
 * @param partial one measure if hosts can be down, and else none
 */
record HostMeasures(
    Tally responseTime,
    List<Tally> byCollection,
    Counter throughput,
    Tally hitRate,
    List<Tally> partial,
    Counter queries)
    implements Serializable {
  static final List<TraceColumn> TRACE =
      List.of(
          new TraceColumn("query", TraceColumn.Type.WHOLE),
          new TraceColumn("host", TraceColumn.Type.WHOLE),
          new TraceColumn("collection", TraceColumn.Type.WHOLE),
          new TraceColumn("arrival", TraceColumn.Type.REAL),
          new TraceColumn("response_time", TraceColumn.Type.REAL),
          new TraceColumn("cache_hits", TraceColumn.Type.WHOLE));

  static HostMeasures declare(Fleet fleet, Blueprint<HostEvent> blueprint) {
    Label time = Label.of("response_time");
    List<Corpus> apart = fleet.collections().size() > 1 ? fleet.collections() : List.of();
    HostMeasures measures =
        new HostMeasures(
            blueprint.latency(time),
            apart.stream().map(one -> blueprint.latency(time.forClass(one.name()))).toList(),
            blueprint.rate(Label.of("throughput")),
            blueprint.mean(Label.of("cache_hit_rate")),
            fleet.incidents().outages().isEmpty()
                ? List.of()
                : List.of(blueprint.mean(Label.of("partial_rate"))),
            blueprint.total(Label.of("queries")));
    if (fleet.collections().stream().allMatch(one -> one.cache() == 0)) {
      blueprint.expectNone(measures.hitRate);
    }
    return measures;
  }

  /** Records a query that has ended. Its response time belongs to the moment that it arrived. */
  void record(Context<HostEvent> context, Inquiry query, int host, double end) {
    double took = end - query.arrival;
    context.observe(responseTime, query.arrival, took);
    if (!byCollection.isEmpty()) {
      context.observe(byCollection.get(query.collection), query.arrival, took);
    }
    context.observe(hitRate, query.arrival, (double) query.hits / Math.max(1, query.searched));
    for (Tally lacking : partial) {
      context.observe(lacking, query.arrival, query.searched < query.replicas.length ? 1 : 0);
    }
    context.count(throughput, end);
    context.count(queries, query.arrival);
    if (context.isTraced(query.number)) {
      context.trace((double) query.number, host, query.collection, query.arrival, took, query.hits);
    }
  }
}
