package org.stridesim.lp.devs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.scenario.BadInputException;

class ValueTest {
  private record Point(double x, float y, char mark, boolean flag) implements Serializable {}

  private record Job(long id, String name, Point at, DayOfWeek day, List<Integer> sizes)
      implements Serializable {}

  private record Chain(int head, Chain tail) implements Serializable {}

  private record Nothing() implements Serializable {}

  private static <T> void assertArriveIntact(Class<T> type, List<T> values) {
    Scripted model = Relay.pair(type, values, 1);
    assertThat(Diaries.of(() -> model.run(ProtocolKind.TIMEWARP, 2)))
        .isEqualTo(Map.of(0, values, 1, values));
  }

  @Test
  void scalarsKeepEveryBit() {
    assertArriveIntact(Long.class, List.of(Long.MIN_VALUE, 0L, -1L));
    assertArriveIntact(Integer.class, List.of(Integer.MIN_VALUE, 7));
    assertArriveIntact(Short.class, List.of((short) -2));
    assertArriveIntact(Byte.class, List.of((byte) -2));
    assertArriveIntact(Double.class, List.of(-0.0, Double.NaN, Double.MIN_VALUE));
    assertArriveIntact(DayOfWeek.class, List.of(DayOfWeek.SUNDAY, DayOfWeek.MONDAY));
  }

  @Test
  void stringsOfAnyLengthArrive() {
    assertArriveIntact(String.class, List.of("", "né 😀 \ud800", "long ".repeat(500), "x"));
  }

  @Test
  void recordsArriveWithTheirNulls() {
    Point point = new Point(-1.5, -2.5f, '\uffff', true);
    assertArriveIntact(
        Job.class,
        List.of(
            new Job(1, "one", point, DayOfWeek.FRIDAY, List.of(1, 2)),
            new Job(2, null, null, null, null)));
    assertArriveIntact(Chain.class, List.of(new Chain(1, new Chain(2, null))));
    assertArriveIntact(Nothing.class, List.of(new Nothing(), new Nothing()));
  }

  @Test
  void anySerialisableValueArrives() {
    assertArriveIntact(Object.class, List.of(BigInteger.TEN.pow(99), Map.of("a", 1.0), 3, "b"));
  }

  @Test
  void theDigestCoversValuesButNotWhetherEqualOnesAreOneObject() {
    String text = "ab";
    assertThat(digestOf(List.of(text, text)))
        .isEqualTo(digestOf(List.of(text, String.valueOf(text.toCharArray()))))
        .isNotEqualTo(digestOf(List.of(text, "ac")));
  }

  private static String digestOf(Object value) {
    return Relay.pair(Object.class, List.of(value), 1).run(ProtocolKind.SEQUENTIAL, 1).digest();
  }

  @Test
  void aTypeThatCannotTravelIsRefused() {
    assertThatThrownBy(() -> Port.input("work", Thread.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'work'", "Thread", "make it Serializable");
  }
}
