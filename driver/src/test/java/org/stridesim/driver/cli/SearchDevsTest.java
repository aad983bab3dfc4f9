package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchDevsTest {
  private static final Path SCENARIO = Cli.example("search-devs.yaml");

  @TempDir Path temp;

  /** Both draw the same numbers, so they agree far more closely than their intervals demand. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--set index.select=random --set index.cores=2 --set index.replicas=3 --set"
            + " cache.entries=0 --set network.latency=0s --set front.merge=exp(2ms)"
      })
  void itAgreesWithTheNativeModel(String keys) {
    String options = "--set workload.queries=10000 " + keys;
    JsonNode devs = Cli.run(SCENARIO, temp, options).get("metrics");
    JsonNode expected = Cli.run(SCENARIO, temp, options + " --set model=search").get("metrics");
    assertThat(devs).hasSizeGreaterThanOrEqualTo(12);
    for (JsonNode metric : devs) {
      assertThat(expected)
          .as(metric.toString())
          .filteredOn(other -> label(other).equals(label(metric)))
          .singleElement()
          .satisfies(
              other ->
                  assertThat(metric.get("value").asDouble())
                      .isCloseTo(other.get("value").asDouble(), withinPercentage(0.01)));
    }
  }

  private static String label(JsonNode metric) {
    return metric.get("name") + " at " + metric.get("scope");
  }

  @Test
  @Tag("conformance")
  void everyExactProtocolGivesOneDigest() {
    String options = "--set workload.queries=200 --set warmup=0s --set network.latency=20ms";
    JsonNode digest = Cli.run(SCENARIO, temp, options).get("digest");
    for (String engine :
        new String[] {"conservative", "timewarp", "conservative --transport gang"}) {
      JsonNode run = Cli.run(SCENARIO, temp, options + " --partitions 2 --protocol " + engine);
      assertThat(run.get("digest")).as(engine).isEqualTo(digest);
    }
  }
}
