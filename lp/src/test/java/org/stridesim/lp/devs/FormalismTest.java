package org.stridesim.lp.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stridesim.lp.internal.protocol.ProtocolKind.CONSERVATIVE;
import static org.stridesim.lp.internal.protocol.ProtocolKind.SEQUENTIAL;
import static org.stridesim.lp.internal.protocol.ProtocolKind.TIMEWARP;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.lp.internal.protocol.ProtocolKind;

class FormalismTest {
  private static final double END = 8;

  @Property(tries = 30, seed = "1")
  void randomCoupledModelsFollowTheTextbookSimulator(@ForAll long seed) {
    assertFollowsTheTextbook(Sketch.random(seed, 0));
  }

  @Property(tries = 10, seed = "2")
  void delayedValuesJoinTheFirstRoundOfTheirInstant(@ForAll long seed) {
    assertFollowsTheTextbook(Sketch.random(seed, 0, 0, 0.5, 1));
  }

  @Property(tries = 10, seed = "3")
  void modelsWithALookaheadFollowItToo(@ForAll long seed) {
    assertFollowsTheTextbook(Sketch.random(seed, 0.5, 1));
  }

  private static void assertFollowsTheTextbook(Sketch sketch) {
    Map<Integer, List<?>> expected = Textbook.simulate(sketch, END);
    Scripted model = new Scripted(END, sketch::build);
    Set<String> digests = new HashSet<>();
    for (ProtocolKind protocol : List.of(SEQUENTIAL, CONSERVATIVE, TIMEWARP)) {
      for (int partitions : protocol == SEQUENTIAL ? List.of(1) : List.of(1, 3)) {
        assertThat(Diaries.of(() -> digests.add(model.run(protocol, partitions).digest())))
            .as("%s on %d", protocol, partitions)
            .isEqualTo(expected);
      }
    }
    assertThat(digests).hasSize(1);
  }

  @Test
  void theRandomModelsHaveCollisionsBagsAndCascades() {
    List<String> transitions =
        LongStream.range(0, 5)
            .mapToObj(seed -> Textbook.simulate(Sketch.random(seed, 0), END))
            .flatMap(histories -> histories.values().stream())
            .flatMap(history -> history.stream().map(Object::toString))
            .toList();
    assertThat(transitions)
        .anyMatch(line -> line.contains("confluent"))
        .anyMatch(line -> line.contains("external 0.0"))
        .anyMatch(line -> line.matches(".*\\[\\w+/\\d+/\\d+, .*"));
  }

  /** The models themselves check that 0 ≤ elapsed ≤ ta, and that it is the step of their clock. */
  @ParameterizedTest
  @EnumSource(names = {"WAVE", "SYNC", "SEMI_ASYNC", "ASYNC"})
  void stragglersNeverTurnAModelsClockBack(ProtocolKind protocol) {
    long stragglers = 0;
    for (int seed = 0; seed < 6; seed++) {
      Sketch sketch = Sketch.random(seed, 0, 0.5);
      stragglers += new Scripted(END, sketch::build).run(protocol, 3).stragglers();
    }
    if (protocol != ProtocolKind.ASYNC) {
      assertThat(stragglers).isPositive();
    }
  }
}
