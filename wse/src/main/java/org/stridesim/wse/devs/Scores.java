package org.stridesim.wse.devs;

import java.io.Serializable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Counter;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.Label;
import org.stridesim.lp.Tally;

/** The metrics of queries, under the native model's names. */
record Scores(Tally response, Counter throughput, Tally hitRate, Counter queries, Counter hits)
    implements Serializable {
  Scores(Blueprint<?> blueprint) {
    this(
        blueprint.latency(Label.of("response_time")),
        blueprint.rate(Label.of("throughput")),
        blueprint.mean(Label.of("cache_hit_rate")),
        blueprint.total(Label.of("queries")),
        blueprint.total(Label.of("cache_hits")));
  }

  void record(Gauges gauges, double arrival, double end, boolean isHit) {
    gauges.observe(response, arrival, end - arrival);
    gauges.observe(hitRate, arrival, isHit ? 1 : 0);
    gauges.count(throughput, end);
    gauges.count(queries, arrival);
    if (isHit) {
      gauges.count(hits, arrival);
    }
  }
}
