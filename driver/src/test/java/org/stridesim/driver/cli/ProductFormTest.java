package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.run.Site;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.scenario.Scenario;

class ProductFormTest {
  /** Of thousands of figures, none should be further off than this many 95% half-widths. */
  private static final double HALF_WIDTHS = 3;

  @Tag("conformance")
  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void simulationAgreesWithTheExactSolution(@ForAll long seed) throws IOException {
    String yaml = RandomNetwork.of(seed);
    Map<String, Metric> simulated = simulate(yaml + "duration: 100000s");
    Map<String, Double> solved = solve(yaml, "exact");
    solved.forEach(
        (key, exact) -> {
          Metric metric = simulated.get(key);
          assertThat(metric).as("%s in%n%s", key, yaml).isNotNull();
          // A wait that is very rare may not occur at all, and then has no interval.
          double slack = HALF_WIDTHS * (metric.high() - metric.value()) + 1e-3;
          assertThat(metric.value()).as("%s in%n%s", key, yaml).isCloseTo(exact, within(slack));
        });
    String headline = "system_response_time system";
    assertThat(simulated.get(headline).value())
        .isCloseTo(solved.get(headline), withinPercentage(3));
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theApproximationIsNearTheExactSolution(@ForAll long seed) throws IOException {
    String yaml = RandomNetwork.of(seed);
    Map<String, Double> approximate = solve(yaml, "approximate");
    solve(yaml, "exact")
        .forEach(
            (key, exact) -> {
              if (key.startsWith("system_throughput")) {
                assertThat(approximate.get(key)).as(yaml).isCloseTo(exact, withinPercentage(5));
              }
            });
  }

  private static Map<String, Double> solve(String yaml, String method) throws IOException {
    Path file = Files.createTempFile("network", ".yaml");
    try {
      return Figures.solved(Files.writeString(file, yaml), "--method " + method);
    } finally {
      Files.delete(file);
    }
  }

  private static Map<String, Metric> simulate(String yaml) {
    Map<String, Metric> metrics = new HashMap<>();
    try (Run run = new Run(Scenario.parse(yaml, Path.of("network.yaml")), new Remarks(text -> {}));
        Site site = new Site()) {
      for (Metric metric : run.simulate(site, new Observer() {}).outcome().metrics()) {
        String jobClass = metric.label().jobClass() == null ? "" : " " + metric.label().jobClass();
        metrics.put(metric.name() + " " + metric.label().scope() + jobClass, metric);
      }
    }
    return metrics;
  }
}
