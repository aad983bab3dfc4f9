package org.stridesim.queueing.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.lp.scenario.BadInputException;

class TroubleTest {
  @ParameterizedTest
  @ValueSource(strings = {"fcfs", "lcfs", "ps"})
  void anOverloadedQueueIsReportedAsUnstable(String discipline) {
    assertThat(
            Trial.ofOpen(1.05, "q: {service: exp(1s), to: out, discipline: " + discipline + "}")
                .warnings())
        .first()
        .asString()
        .startsWith("'q' is unstable");
  }

  @Test
  void aSaturatedClosedNetworkIsNot() {
    Trial trial =
        Trial.of(
            """
            warmup: 1000s
            duration: 10000s
            classes: {a: {population: 500, reference: q}}
            nodes: {q: {service: exp(1s), to: q}}
            """);
    assertThat(trial.gives("number_of_customers q", 500).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"precision: 1%", "duration: 1000s"})
  void queuesThatBlockEachOtherAreReportedAsDeadlocked(String end) {
    Trial trial =
        Trial.of(
            end
                + """

                classes: {a: {population: 4, reference: x, start: {y: 2}}}
                nodes:
                  x: {service: exp(1s), capacity: 1, when_full: block, to: y}
                  y: {service: exp(1s), capacity: 1, when_full: block, to: x}
                """);
    assertThat(trial.warnings())
        .anyMatch(warning -> warning.startsWith("deadlock: no job has left 'x'"));
  }

  @Test
  void prioritiesAndWeightsThatNoNodeUsesAreReported() {
    String network =
        """
        duration: 100s
        classes: {a: {population: 1, reference: q, priority: 1}, b: {population: 1, reference: q}}
        nodes: {q: {service: 1s, to: q, classes: {a: {weight: 2}}, %s}}
        """;
    assertThat(Trial.of(network.replace("%s", "discipline: dps")).warnings())
        .singleElement()
        .asString()
        .contains("add 'priority: true'");
    assertThat(Trial.of(network.replace("%s", "discipline: ps, priority: true")).warnings())
        .singleElement()
        .asString()
        .startsWith("the weights at 'q' have no effect");
  }

  @Test
  void aClosedClassThatLosesJobsIsReported() {
    Trial trial =
        Trial.of(
            """
            duration: 100s
            classes: {a: {population: 5, reference: q}}
            nodes: {q: {service: 1s, capacity: 3, to: q}}
            """);
    assertThat(trial.gives("number_of_customers q", 3).warnings())
        .singleElement()
        .asString()
        .startsWith("2 jobs of closed classes were dropped");
  }

  @Test
  void aJoinThatLosesTasksIsReported() {
    assertThat(
            Trial.ofOpen(
                    0.5,
                    """
                    q: {type: fork, to: [x, j]}
                    x: {service: exp(1s), capacity: 4, to: j}
                    j: {type: join, to: out}
                    """)
                .warnings())
        .singleElement()
        .asString()
        .contains("deadlock", "at 'j' for tasks that will never come");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q: {service: 1s, to: {out: 0.5, q: 0.4}}      | nodes.q.to: the probabilities add up to 0.9
          q: {service: 1s, to: exit}                    | there is no node 'exit'; use one of out, in, q
          q: {servers: 2, to: out}                      | nodes.q: jobs can arrive here, but have no service time
          q: {service: 1s}                              | have no way on from here
          q: {servise: 1s, to: out}                     | did you mean 'service'?
          q: {type: router, servers: 2, to: out}        | unknown key 'nodes.q.servers'
          q: {type: fork, to: [q, out]}                 | can come back to this fork
          q: {service: [{from: 1, time: 1s, mean: n-2}], to: out} | 'n-2' is -1.0 for n = 1
          """)
  void aMistakeIsNamedWithItsLine(String node, String message) {
    assertThatThrownBy(() -> Trial.ofOpen(1, node))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("net.yaml:5:")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"to: q", "to: [q, x], routing: round-robin}\nx: {type: router, to: q"})
  void aLoopThatTakesNoTimeIsRefused(String route) {
    assertThatThrownBy(() -> Trial.ofOpen(1, "q: {type: router, " + route + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("loop");
  }
}
