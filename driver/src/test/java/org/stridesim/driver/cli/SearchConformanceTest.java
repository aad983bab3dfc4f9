package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search model against an independent implementation, theory and real logs. */
@Tag("conformance")
class SearchConformanceTest {
  @TempDir Path temp;

  private JsonNode run(String scenario, String options) {
    return Cli.run(Cli.shared("scenarios/" + scenario + ".yaml"), temp, options);
  }

  @ParameterizedTest
  @CsvSource({
    "excite-1997.log, 10, 3968, 1546",
    "excite-1997.log, 100, 3968, 1813",
    "excite-1997.log, 1000, 3968, 1863",
    "trec-2005.txt, 100, 50000, 706",
    "trec-2005.txt, 1000, 50000, 2612",
    "trec-2005.txt, 10000, 50000, 6110"
  })
  void oneCacheHitsExactlyAsOftenAsAnLru(String log, int entries, int queries, int hits) {
    JsonNode run =
        run(
            "lru",
            "--set cache.entries="
                + entries
                + " --set workload.log="
                + Cli.shared("reference/query-logs/" + log));
    assertThat(Cli.metric(run, "queries")).isEqualTo(queries);
    assertThat(Cli.metric(run, "cache_hits")).isEqualTo(hits);
  }

  @ParameterizedTest
  @CsvSource({
    "mm1, '', 0.050, 0.2303, 0",
    "mm1, --set index.partitions=2, 0.070, , 0",
    "config-a, '', 0.0722, 0.258, 0.394",
    "config-a, --set workload.rate=1400/s, 0.1269, 0.432, 0.394",
    "config-b, '', 0.0861, 0.273, 0.318"
  })
  void resultsMatchTheReference(
      String scenario, String options, double mean, Double p99, double hitRate) {
    JsonNode run = run(scenario, options);
    assertThat(Cli.metric(run, "response_time")).isCloseTo(mean, withinPercentage(3));
    assertThat(Cli.metric(run, "cache_hit_rate")).isCloseTo(hitRate, withinPercentage(3));
    if (p99 != null) {
      assertThat(Cli.metric(run, "response_time_p99")).isCloseTo(p99, withinPercentage(3));
    }
  }

  @ParameterizedTest
  @CsvSource({"config-a, ''", "config-a, --set workload.rate=1400/s", "large, ''"})
  void waveAtHalfASecondIsWithinThreePercent(String scenario, String options) {
    JsonNode exact = run(scenario, options);
    JsonNode wave = run(scenario, options + " --window 500ms --transport threads");
    for (String name : List.of("response_time", "response_time_p99")) {
      assertThat(Cli.metric(wave, name)).isCloseTo(Cli.metric(exact, name), withinPercentage(3));
    }
  }

  @Test
  void aRealLogRunsOnSparkWithOneDigestAndDuckDbReadsEveryTable() {
    JsonNode run = run("excite", "");
    assertThat(run.get("transport").asText()).isEqualTo("stage");
    for (String table : List.of("metrics", "series", "nodes", "supersteps", "traces")) {
      assertThat(Cli.duck(run, "select * from {" + table + "}")).isNotEmpty();
    }
    for (int partitions : new int[] {1, 7, 30}) {
      assertThat(run("excite", "--transport threads --partitions " + partitions).get("digest"))
          .isEqualTo(run.get("digest"));
    }
  }
}
