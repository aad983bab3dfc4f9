package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.stridesim.driver.cli.Cli;

/** Compares a run of {@link Flaky} that met failures with one that met none. */
public final class Results {
  private Results() {}

  public static void assertSame(JsonNode run, JsonNode undisturbed) {
    for (String field : List.of("digest", "events", "stragglers", "metrics")) {
      assertThat(run.get(field)).as(field).isEqualTo(undisturbed.get(field));
    }
    for (String query :
        List.of(
            "select count(*), count(distinct (lp, visit)), sum(lp * visit) from {traces}",
            "select lp, events, sent, busy_time from {nodes} order by lp",
            "select sum(events) from {supersteps}")) {
      assertThat(Cli.duck(run, query)).as(query).isEqualTo(Cli.duck(undisturbed, query));
    }
    assertThat(Cli.duck(run, "select count(*), count(distinct superstep) from {supersteps}").get(0))
        .containsOnly(run.get("supersteps").asLong());
  }
}
