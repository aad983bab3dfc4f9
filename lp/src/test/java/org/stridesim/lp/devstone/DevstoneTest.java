package org.stridesim.lp.devstone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Trials;

class DevstoneTest {
  private static final int EVENTS = 2;

  private static Study study(String type, int width, int depth) {
    return Trials.study(
        new Devstone(),
        "{type: %s, width: %d, depth: %d, events: %d}".formatted(type, width, depth, EVENTS));
  }

  private static void assertCounts(Outcome outcome, long perEvent) {
    for (String name : new String[] {"internal_transitions", "external_transitions"}) {
      assertThat(outcome.metric(name).orElseThrow().value()).isEqualTo((double) EVENTS * perEvent);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LI,1,1",
    "HI,1,5",
    "HO,5,1",
    "HI,2,2",
    "LI,7,4",
    "HI,7,4",
    "HO,7,4",
    "LI,30,25",
    "HI,30,25",
    "HO,30,25"
  })
  void transitionCountsFollowTheFormulasUnderEveryExactProtocol(String type, int w, int d) {
    long perEvent = (type.equals("LI") ? w - 1L : w * (w - 1L) / 2) * (d - 1) + 1;
    Study study = study(type, w, d);
    Outcome reference = Trials.run(study, ProtocolKind.SEQUENTIAL, 1, 1);
    assertCounts(reference, perEvent);
    for (ProtocolKind protocol :
        new ProtocolKind[] {ProtocolKind.CONSERVATIVE, ProtocolKind.TIMEWARP}) {
      Outcome parallel = Trials.run(study, protocol, 1, 3);
      assertCounts(parallel, perEvent);
      assertThat(parallel.digest()).isEqualTo(reference.digest());
    }
  }

  @Test
  void nestingIsNotLimitedByTheStack() {
    assertCounts(Trials.run(study("LI", 2, 20_000), ProtocolKind.SEQUENTIAL, 1, 1), 20_000);
  }
}
