package org.stridesim.lp.phold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Trials;

class PholdTest {
  private static final String SCENARIO =
      "{lps: 64, events: 4, remote: 0.25, lookahead: 0.1s, mean: 2s, end: 1000s, warmup: 10s}";

  @Test
  void eachEventHopsOncePerMeanDelay() {
    Outcome outcome =
        Trials.run(Trials.study(new Phold(), SCENARIO), ProtocolKind.SEQUENTIAL, 1, 1);
    assertThat(outcome.metric("throughput").orElseThrow().value())
        .isCloseTo(64 * 4 / 2.0, withinPercentage(1));
  }

  @Test
  void anotherSeedGivesAnotherDigest() {
    Function<String, String> digest =
        yaml -> Trials.run(Trials.study(new Phold(), yaml), ProtocolKind.SEQUENTIAL, 1, 1).digest();
    assertThat(digest.apply(SCENARIO))
        .isEqualTo(digest.apply(SCENARIO))
        .isNotEqualTo(digest.apply(SCENARIO.replace("}", ", seed: 2}")));
  }
}
