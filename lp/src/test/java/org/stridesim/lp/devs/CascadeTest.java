package org.stridesim.lp.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.scenario.BadInputException;

class CascadeTest {
  private static final Port<Integer> IN = Relay.in(Integer.class);
  private static final Port<Integer> OUT = Relay.out(Integer.class);

  @ParameterizedTest
  @EnumSource(names = {"SEQUENTIAL", "CONSERVATIVE", "WAVE"})
  void aChainLongerThanTheTransportsPatienceIsNotTakenForALoop(ProtocolKind protocol) {
    int length = 10_500;
    Scripted chain =
        new Scripted(
            10,
            () -> {
              Coupled top = new Coupled("chain");
              Component last = top.add("relay", () -> new Relay<>(0, Integer.class, List.of(7), 1));
              for (int i = 1; i <= length; i++) {
                int number = i;
                Component next =
                    top.add("relay", () -> new Relay<>(number, Integer.class, List.of(), 1));
                top.connect(last.pin(OUT), next.pin(IN));
                last = next;
              }
              return top;
            });
    assertThat(Diaries.of(() -> chain.run(protocol, 1)).get(length)).isEqualTo(List.of(7));
  }

  @Test
  void anEndlessLoopIsRefused() {
    Scripted loop = Relay.pair(Integer.class, List.of(1), Integer.MAX_VALUE);
    assertThatThrownBy(() -> loop.run(ProtocolKind.CONSERVATIVE, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("relay[", "t=1.0 s", "endless zero-delay loop");
  }
}
