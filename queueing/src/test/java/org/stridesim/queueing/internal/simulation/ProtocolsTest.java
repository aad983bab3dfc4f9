package org.stridesim.queueing.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.lp.internal.protocol.ProtocolKind;

class ProtocolsTest {
  /** A ring of sites that each have every kind of shared state. */
  private static final String SITE =
      """
      in#: {type: source, arrivals: 0.2/s, to: cpu#}
      cpu#: {service: exp(0.5s), discipline: ps, to: balancer#}
      balancer#: {type: router, to: [left#, right#], routing: shortest-queue}
      left#: {service: exp(1s), discipline: srpt, to: narrow#}
      right#: {service: exp(1s), discipline: random, to: narrow#}
      narrow#: {service: exp(0.5s), capacity: 2, when_full: block, to: fork#}
      fork#: {type: fork, limit: 3, to: [disk#, lossy#]}
      disk#: {service: exp(0.5s), to: join#}
      lossy#: {service: exp(0.5s), capacity: 2, to: join#}
      join#: {type: join, quorum: 1, to: {out: 0.5, cpu@: 0.5}}
      """;

  private static String ring(int sites, String site, String region, int seconds) {
    StringBuilder nodes =
        new StringBuilder("warmup: 0s\nduration: " + seconds + "s\nnodes:\n  out: {type: sink}\n");
    StringBuilder regions = new StringBuilder(region.isEmpty() ? "" : "regions:\n");
    for (int i = 0; i < sites; i++) {
      nodes.append(site.replace("#", "" + i).replace("@", "" + (i + 1) % sites).indent(2));
      regions.append(region.replace("#", "" + i).indent(2));
    }
    return nodes.append(regions).toString();
  }

  private static String mixedRing(int seconds) {
    return ring(8, SITE, "pool#: {nodes: [left#, right#], jobs: 3}", seconds);
  }

  @Test
  void netsThatNeverMeetNeedNoDelayForConservative() {
    String yaml =
        ring(
            2,
            """
            make#: {type: transition, delay: exp(1s), gives: p#}
            p#: {type: place}
            use#: {type: transition, delay: exp(0.5s), takes: p#, gives: out}
            """,
            "",
            300);
    assertThat(Trial.of(yaml, ProtocolKind.CONSERVATIVE, 0, 2).outcome().digest())
        .isEqualTo(Trial.of(yaml).outcome().digest());
  }

  @Test
  void timeWarpRepeatsTheSequentialRun() {
    Trial expected = Trial.of(mixedRing(300));
    Trial actual = Trial.of(mixedRing(300), ProtocolKind.TIMEWARP, 2, 2);
    assertThat(actual.processes()).isEqualTo(8 * 6);
    assertThat(actual.outcome().digest()).isEqualTo(expected.outcome().digest());
    assertThat(actual.metric("system_response_time system"))
        .isEqualTo(expected.metric("system_response_time system"));
  }

  @Test
  void constantDelaysGiveTheLookaheadThatConservativeNeeds() {
    String yaml =
        ring(
            20,
            """
            in#: {type: source, arrivals: 0.3/s, to: link#}
            link#: {type: delay, service: 0.5s, to: cpu#}
            cpu#: {service: exp(1s), discipline: lcfs, to: {out: 0.5, link@: 0.5}}
            """,
            "",
            500);
    assertThat(Trial.of(yaml, ProtocolKind.CONSERVATIVE, 0, 2).outcome().digest())
        .isEqualTo(Trial.of(yaml).outcome().digest());
  }

  @ParameterizedTest
  @EnumSource(names = {"TIMEWARP", "CONSERVATIVE"})
  void exactProtocolsRepeatTheSequentialRunOfPetriNets(ProtocolKind protocol) {
    String yaml =
        ring(
            4,
            """
            in#: {type: source, arrivals: 0.3/s, to: link#}
            link#: {type: delay, service: 0.5s, to: waiting#}
            waiting#: {type: place, capacity: 3, when_full: wait, discipline: random}
            busy#: {type: place}
            start#: {type: transition, takes: waiting#, unless: {busy#: 2}, gives: busy#}
            leave#: {type: transition, delay: exp(1s), servers: 2, takes: busy#, gives: out}
            pass#: {type: transition, delay: 0.5s, takes: busy#, gives: link@}
            """,
            "",
            300);
    Trial expected = Trial.of(yaml);
    Trial actual = Trial.of(yaml, protocol, 2, 2);
    assertThat(actual.processes()).isEqualTo(4 * 2);
    assertThat(actual.outcome().digest()).isEqualTo(expected.outcome().digest());
    assertThat(actual.metric("number_of_customers busy1"))
        .isEqualTo(expected.metric("number_of_customers busy1"));
  }

  @ParameterizedTest
  @EnumSource(names = {"WAVE", "SYNC"})
  void approximateProtocolsLoseNoJob(ProtocolKind protocol) {
    Trial trial = Trial.of(mixedRing(10_000), protocol, 0.5, 1);
    assertThat(trial.gives("system_throughput system", 8 * 0.2).warnings()).isEmpty();
  }
}
