package org.stridesim.queueing.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.queueing.QueueingModel;

/** A queue whose speed follows its load, simulated and solved. */
class SpeedsTest {
  private static final String MIXED =
      """
      classes: {a: {}, b: {population: 3, reference: think}, c: {population: 2, reference: q}}
      nodes:
        in: {type: source, arrivals: 0.4/s, to: q}
        think: {type: delay, service: exp(3s), to: q}
        q:
          discipline: ps
          %s
          service: exp(1s)
          to: disk
          classes: {b: {service: 0.5s, to: think}}
        disk: {discipline: ps, speeds: [1, 0.9, 2], service: exp(0.5s), to: q, classes: {a: {to: out}}}
        out: {type: sink}
      """;

  private static Map<String, Double> solve(String yaml) {
    Map<String, Double> figures = new LinkedHashMap<>();
    new QueueingModel()
        .solve(Scenario.parse(yaml, Path.of("net.yaml")).root(), note -> {})
        .forEach(
            (label, value) ->
                figures.put(
                    label.name()
                        + " "
                        + label.scope()
                        + (label.jobClass() == null ? "" : " " + label.jobClass()),
                    value));
    return figures;
  }

  /** The chances of 0, 1, 2, ... jobs are as 1, 1, 1/4, 1/8, 1/16, ... */
  @Test
  void anOpenQueueIsABirthAndDeathProcess() {
    Map<String, Double> solved =
        solve(
            """
            nodes:
              in: {type: source, arrivals: 1/s, to: q}
              q: {discipline: ps, speeds: [1, 4, 2], service: exp(1s), to: out}
              out: {type: sink}
            """);
    assertThat(solved.get("utilization q")).isCloseTo(1.5 / 2.5, within(1e-12));
    assertThat(solved.get("number_of_customers q")).isCloseTo(2.5 / 2.5, within(1e-12));
  }

  @Test
  void speedsThatCountTheJobsAreSoManyServers() {
    Map<String, Double> paced = solve(MIXED.formatted("speeds: [1, 2, 3]"));
    solve(MIXED.formatted("servers: 3"))
        .forEach(
            (key, value) -> {
              if (!key.startsWith("utilization q")) {
                assertThat(paced.get(key)).as(key).isCloseTo(value, within(1e-10));
              }
            });
  }

  @Tag("conformance")
  @Test
  void simulationAgreesWithTheSolution() {
    String yaml = MIXED.formatted("speeds: [1, 2.5, 2, 1.5]");
    solve(yaml).forEach(Trial.of(yaml + "duration: 100000s")::gives);
  }

  @Test
  void theyNeedOneSharedServer() {
    assertThatThrownBy(() -> solve(MIXED.formatted("speeds: [1, 2]\n    servers: 2")))
        .hasMessageContaining("nodes.q.speeds: needs 'discipline: ps', with one server");
  }
}
