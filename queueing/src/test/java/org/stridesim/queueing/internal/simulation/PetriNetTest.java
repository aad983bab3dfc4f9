package org.stridesim.queueing.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.lp.scenario.BadInputException;

class PetriNetTest {
  private static Trial run(int seconds, String start, String nodes) {
    return Trial.of(
        "warmup: 0s\nduration: %ds\nclasses: {a: {start: %s}}\nnodes:\n%s"
            .formatted(seconds, start, nodes.indent(2)));
  }

  @Test
  void aTimerStartsAfreshWhenAnotherFiringTakesItsTokenAndGivesItBack() {
    run(
            30_000,
            "{p: 1}",
            """
            p: {type: place}
            touch: {type: transition, delay: exp(1s), takes: p, gives: p}
            slow: {type: transition, delay: 1s, takes: p, gives: p}
            """)
        .gives("firing_throughput slow", 1 / (Math.E - 1));
  }

  @Test
  void aNetThatCompletesNothingHasSystemMeasuresOnlyOnRequest() {
    String net =
        """
        duration: 10s
        classes: {a: {start: {p: 2}}}
        nodes: {p: {type: place}, t: {type: transition, delay: 1s, takes: p, gives: p}}
        """;
    assertThat(Trial.of(net).outcome().metrics())
        .isNotEmpty()
        .noneMatch(metric -> metric.name().matches("system.*|residence.*"));
    Trial.of(net + "measures: [{name: system_number_of_customers}]")
        .gives("system_number_of_customers system", 2);
  }

  @Test
  void aSpareTokenKeepsTheTimerRunning() {
    run(
            1000,
            "{p: 2}",
            """
            p: {type: place}
            touch: {type: transition, delay: exp(1s), takes: p, gives: p}
            slow: {type: transition, delay: 1s, takes: p, gives: p}
            """)
        .gives("firing_throughput slow", 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.3s", "exp(0.3s)"})
  void theShorterDelayWinsATieBeforePriorityWhateverTheRounding(String pause) {
    Trial trial =
        run(
            3000,
            "{idle: 1}",
            """
            idle: {type: place}
            prize: {type: place}
            armed: {type: place}
            ready: {type: place}
            go: {type: transition, delay: %s, takes: idle, gives: [prize, armed]}
            arm: {type: transition, delay: 0.1s, takes: armed, gives: ready}
            short: {type: transition, delay: 0.2s, takes: [prize, ready], gives: idle}
            long: {type: transition, delay: 0.3s, priority: 5, takes: prize}
            """
                .formatted(pause));
    assertThat(
            trial
                .gives("firing_throughput short", 1 / 0.6)
                .metric("firing_throughput long")
                .value())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{service: 1s, to: done}",
        "{service: 1s, discipline: lcfs, to: hop}",
        "{type: delay, service: 1s, to: hop}"
      })
  void jobsThatMoveAtTheSameInstantComeBeforeATimeout(String worker) {
    Trial trial =
        run(
            1000,
            "{idle: 1}",
            """
            idle: {type: place}
            waiting: {type: place}
            done: {type: place}
            call: {type: transition, delay: exp(1s), takes: idle, gives: [waiting, worker]}
            worker: %s
            hop: {service: 0, discipline: lcfs, to: skip}
            skip: {service: 0, discipline: ps, to: done}
            answer: {type: transition, takes: [waiting, done], gives: idle}
            timeout: {type: transition, delay: 1s, takes: waiting}
            """
                .formatted(worker));
    assertThat(trial.metric("firing_throughput timeout").value()).isZero();
    assertThat(trial.warnings()).isEmpty();
  }

  /** M/M/1/3 at a load of 1 holds 0 to 3 jobs equally often. */
  @Test
  void aFullPlaceDropsAndAFiringWithoutOutputCompletesItsJob() {
    Trial.ofOpen(
            1,
            """
            q: {type: place, capacity: 3}
            serve: {type: transition, delay: exp(1s), takes: q}
            """)
        .gives("number_of_customers q", 1.5)
        .gives("drop_rate q", 0.25)
        .gives("system_throughput system", 0.75)
        .gives("system_response_time system", 2);
  }

  @Test
  void aFullPlaceCanHoldTheServerOfAQueue() {
    // Of the three states with one, two and a blocked job beyond the queue, it works in two.
    run(
            30_000,
            "{q: 5}",
            """
            q: {service: exp(1s), to: p}
            p: {type: place, classes: {a: {capacity: 1, when_full: block}}}
            serve: {type: transition, delay: exp(1s), servers: unlimited, takes: p, gives: q}
            """)
        .gives("utilization q", 2 / 3.0)
        .gives("number_of_customers p", 1);
  }

  @Test
  void aPlaceInARegionKeepsToItsLimit() {
    Trial.of(
            """
            duration: 30000s
            classes: {a: {population: 5, reference: p}}
            regions: {pool: {nodes: [p], jobs: 2}}
            nodes:
              p: {type: place}
              serve: {type: transition, delay: exp(1s), servers: unlimited, takes: p, gives: p}
            """)
        .gives("firing_throughput serve", 2)
        .gives("number_of_customers pool", 5)
        .gives("system_response_time system", 2.5);
  }

  @ParameterizedTest
  @CsvSource({"fcfs, 3", "lcfs, 1"})
  void tokensLeaveInTheOrderOfTheirPlace(String discipline, double stay) {
    run(
            1000,
            "{p: 3}",
            """
            p: {type: place, discipline: %s}
            turn: {type: transition, delay: 1s, takes: p, gives: p}
            """
                .formatted(discipline))
        .gives("response_time p", stay)
        .gives("number_of_customers p", 3);
  }

  @Test
  void tasksThatPassATransitionStillJoin() {
    Trial trial =
        Trial.of(
            """
            duration: 15000s
            classes: {job: {population: 1, reference: split}, slot: {start: {free: 2}}}
            nodes:
              split: {type: fork, to: waiting, tasks: 3}
              waiting: {type: place}
              free: {type: place}
              done: {type: place}
              start: {type: transition, takes: {waiting: {job: 1}, free: {slot: 1}}, gives: {work: {job: 1}}}
              work: {type: delay, service: exp(1s), to: done}
              end: {type: transition, takes: {done: {job: 1}}, gives: {merge: {job: 1}, free: {slot: 1}}}
              merge: {type: join, to: split}
            """);
    // Two tasks run until two are done, and then one.
    assertThat(trial.gives("system_response_time system job", 0.5 + 0.5 + 1).warnings()).isEmpty();
  }

  @Test
  void theTokensThatAFiringGivesShareTheAgeOfThoseThatItTook() {
    run(
            1000,
            "{}",
            """
            make: {type: transition, delay: 1s, gives: p}
            p: {type: place}
            pack: {type: transition, takes: {p: 4}, gives: {out: 2}}
            out: {type: sink}
            """)
        .gives("system_response_time system", (3 + 2 + 1) / 2.0)
        .gives("system_throughput system", 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "duration: 100s"})
  void aDeadNetIsReported(String end) {
    Trial trial =
        Trial.of(
            """
            classes: {a: {start: {p: 3}}}
            nodes:
              p: {type: place}
              pair: {type: transition, delay: 1s, takes: {p: 2}, gives: p}
            """
                + end);
    assertThat(trial.warnings())
        .anyMatch(
            warning ->
                warning.startsWith(
                    "the net of 'pair' is dead: no transition has been enabled since t=2.000 s"));
  }

  @Test
  void soIsOneThatASourceFeedsInVainButNotOneThatRestsBetweenBatches() {
    String net =
        """
        in: {type: source, arrivals: %s, to: p}
        p: {type: place, capacity: 1}
        q: {type: place}
        unpack: {type: transition, takes: {p: %d}, gives: {q: 3000}}
        use: {type: transition, delay: exp(1ms), takes: q}
        """;
    assertThat(run(2000, "{}", net.formatted("1/s", 2)).warnings())
        .anyMatch(warning -> warning.contains("dead: no transition has ever been enabled"));
    assertThat(run(390, "{}", net.formatted("100s", 1)).warnings())
        .noneMatch(warning -> warning.matches(".*(unbounded|dead).*"));
  }

  @Test
  void anUnboundedNetIsReportedAndALargeBatchIsNot() {
    String net =
        """
        make: {type: transition, delay: exp(1s), gives: p}
        p: {type: place}
        pack: {type: transition, delay: %s, takes: {p: %d}}
        """;
    assertThat(run(1900, "{}", net.formatted("2s", 1)).warnings())
        .anyMatch(warning -> warning.matches("the net is unbounded: .* tokens lie in 'p'.*"));
    assertThat(run(1900, "{}", net.formatted("0", 500)).warnings())
        .noneMatch(warning -> warning.matches(".*(unbounded|dead).*"));
  }

  @Tag("conformance")
  @Test
  void anEndlessLoopOfImmediateFiringsIsNamed() {
    assertThatThrownBy(
            () ->
                run(
                    10,
                    "{idle: 50}",
                    """
                    idle: {type: place}
                    p: {type: place}
                    q: {type: place}
                    enter: {type: transition, delay: 2s, takes: {idle: 50}, gives: {p: 50}}
                    there: {type: transition, takes: {p: 50}, gives: {q: 50}}
                    back: {type: transition, takes: {q: 50}, gives: {p: 50}}
                    """))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "endless loop of immediate firings", "'there'", "'back'", "t=2.000 s")
        .hasMessageNotContaining("enter");
  }

  @Tag("conformance")
  @Test
  void whatFiresOnlyAtTheStartOrNeverDoesNotHoldUpTheRun() {
    Trial trial =
        Trial.of(
            """
            precision: 5%
            classes: {a: {start: {boot: 1}}}
            nodes:
              boot: {type: place}
              up: {type: place}
              void: {type: place}
              start: {type: transition, takes: boot, gives: up}
              tick: {type: transition, delay: exp(1s), takes: up, gives: up}
              never: {type: transition, takes: [up, void]}
            """);
    assertThat(trial.warnings())
        .containsExactly("'never' can never fire, since no jobs of class 'a' come to 'void'");
    assertThat(trial.outcome().events()).isLessThan(1_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t: {type: transition, takes: {q: {a: 1}}}            | only places feed a transition
          t: {type: transition, gives: {t: {a: 1}}}            | only places feed a transition
          t: {type: transition, takes: p}                      | names no class
          t: {type: transition, takes: {p: {c: 1}}}            | there is no class 'c'
          t: {type: transition, gives: {p: {a: 1}}}            | endless loop of immediate firings
          t: {type: transition, delay: 1s, servers: unlimited} | takes no token
          t: {type: transition, delay: 1s, service: 1s}        | unknown key 'nodes.t.service'
          t: {type: place, discipline: ps}                     | a place gives no service
          t: {type: place, to: q}                              | unknown key 'nodes.t.to'
          """)
  void aMistakeIsRefusedAtItsLine(String node, String cause) {
    assertThatThrownBy(
            () ->
                Trial.of(
                    """
                    classes: {a: {start: {p: 1}}, b: {}}
                    nodes:
                      p: {type: place}
                      q: {service: 1s, to: p}
                    """
                        + node.indent(2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("net.yaml:5:")
        .hasMessageContaining(cause);
  }
}
