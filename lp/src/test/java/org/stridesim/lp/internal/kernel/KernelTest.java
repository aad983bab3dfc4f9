package org.stridesim.lp.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.lp.Group;
import org.stridesim.lp.LongField;
import org.stridesim.lp.Model;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Trials;
import org.stridesim.lp.internal.run.Trials.Signal;
import org.stridesim.lp.scenario.BadInputException;

class KernelTest {
  @Property(tries = 40, seed = "4")
  void theCalendarGivesEachEventOnceAndBeforeItsBarrier(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Calendar calendar = new Calendar(3);
    PriorityQueue<Double> expected = new PriorityQueue<>();
    double barrier = 0;
    for (int round = 0; round < 60; round++) {
      for (int i = random.nextInt(200); i > 0; i--) {
        double time = Math.max(0, barrier - 0.01) + Math.pow(10, random.nextDouble(-5, 3));
        calendar.add(new long[] {Records.bits(time), 0, 0}, 0);
        expected.add(time);
      }
      if (random.nextInt(8) == 0) {
        calendar.resize(Math.pow(10, random.nextDouble(-6, 1)), random.nextInt(5000));
      }
      assertThat(calendar.oldest())
          .isEqualTo(expected.isEmpty() ? Double.POSITIVE_INFINITY : expected.peek());
      barrier += Math.pow(10, random.nextDouble(-4, 2));
      List<Double> due = new ArrayList<>();
      while (!expected.isEmpty() && expected.peek() < barrier) {
        due.add(expected.remove());
      }
      int count = calendar.takeBefore(barrier);
      assertThat(
              Arrays.stream(calendar.taken(), 0, count)
                  .mapToObj(at -> Records.time(calendar.words(), at))
                  .sorted()
                  .toList())
          .isEqualTo(due);
    }
  }

  @Property(tries = 100, seed = "5")
  void theSorterOrdersByTimeThenByTheOtherWords(
      @ForAll @IntRange(min = 2, max = 600) int count,
      @ForAll @IntRange(min = 1, max = 1000) int distinctTimes) {
    SplittableRandom random = new SplittableRandom(count);
    long[] words = new long[3 * count];
    int[] events = new int[count];
    for (int i = 0; i < count; i++) {
      events[i] = 3 * i;
      words[3 * i] = Records.bits(random.nextInt(distinctTimes) / 7.0);
      words[3 * i + 1] = random.nextInt(3);
      words[3 * i + 2] = (long) count - i;
    }
    int[] expected = events.clone();
    IntArrays.quickSort(expected, (a, b) -> Arrays.compare(words, a, a + 3, words, b, b + 3));
    new EventSorter().sort(words, events, 0, count);
    assertThat(events).isEqualTo(expected);
  }

  @Property(tries = 50, seed = "6")
  void aBatchSurvivesTheWire(
      @ForAll @IntRange(min = 3, max = 9) int stride, @ForAll @IntRange(max = 900) int count) {
    SplittableRandom random = new SplittableRandom(count);
    EventList events = new EventList(stride);
    events.extend(stride * count);
    Arrays.setAll(
        events.words, i -> random.nextLong() >>> random.nextInt(i % stride == 0 ? 2 : 0, 64));
    Batch sent = new Batch(stride);
    sent.addAll(events);
    sent.sign(1.5, 2.5, 7);
    Batch received = new Batch(stride);
    received.load(sent.toBytes());
    EventList copy = new EventList(stride);
    received.copyTo(copy);
    assertThat(Arrays.copyOf(copy.words, copy.length))
        .isEqualTo(Arrays.copyOf(events.words, events.length));
    assertThat(List.of(received.oldest(), received.clock(), received.earliest(), received.signal()))
        .isEqualTo(List.of(1.5, 2.5, sent.earliest(), 7L));
  }

  @Test
  void simultaneousEventsRunByDepthThenSenderThenSequence() {
    List<String> seen = new ArrayList<>();
    Trials.sequentially(
        Trials.model(
            blueprint -> {
              Group all = blueprint.group("node", 3, 1);
              LongField tag = blueprint.longField();
              blueprint.startWith(all, Signal.START);
              blueprint.populate(
                  all,
                  key ->
                      (event, context) -> {
                        if (event.kind() == Signal.START && context.self() > 0) {
                          context.send(0, Signal.PING, 1).with(tag, 1);
                          context.send(0, Signal.PING, 1).with(tag, 2);
                        } else if (event.kind() == Signal.PING) {
                          seen.add(event.sender() + ":" + event.get(tag));
                          if (seen.size() == 1) {
                            context.send(0, Signal.PING, 1);
                          }
                        }
                      });
            }));
    assertThat(seen).containsExactly("1:1", "1:2", "2:1", "2:2", "0:0");
  }

  @ParameterizedTest
  @EnumSource(ProtocolKind.class)
  void sendingIntoThePastNamesTheLpAndTheTimes(ProtocolKind protocol) {
    Model<Signal> model =
        Trials.nodes(
            2,
            0.5,
            (event, context) -> {
              if (context.self() == 1) {
                context.send(1, Signal.PING, event.kind() == Signal.START ? 5 : 4);
              }
            });
    assertThatThrownBy(
            () -> Trials.run(model, protocol, 1, protocol == ProtocolKind.SEQUENTIAL ? 1 : 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("LP node[1,0]", "t=5.0 s", "t=4.0 s", "in the past");
  }

  @Test
  void aMessageWithinTheLookaheadIsRefused() {
    Model<Signal> model =
        Trials.nodes(2, 1, (event, context) -> context.send(1 - context.self(), Signal.PING, 0.5));
    assertThatThrownBy(() -> Trials.sequentially(model)).hasMessageContaining("lookahead of 1.0 s");
  }

  @ParameterizedTest
  @CsvSource({"SEQUENTIAL,1,1", "SEQUENTIAL,1,2", "WAVE,2,1", "WAVE,2,2", "SYNC,2,1", "ASYNC,2,1"})
  void anEndlessZeroDelayLoopIsReported(ProtocolKind protocol, int partitions, int branching) {
    Model<Signal> model =
        Trials.nodes(
            2,
            0,
            (event, context) -> {
              for (int i = 0; i < branching; i++) {
                context.send(1 - context.self(), Signal.PING, event.time());
              }
            });
    assertThatThrownBy(() -> Trials.run(model, protocol, 1, partitions))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("LP node[", "t=0.0 s", "endless zero-delay loop");
  }

  @Test
  void aCopyKeepsCyclesAndSharesWhatTheDefinitionHolds() {
    int[] shared = {1};
    Object[] state = {shared, new int[] {2}, null, new HashMap<>(Map.of("a", new int[] {3}))};
    state[2] = state;
    Object[] copy = new StateCopier((Serializable) shared).copy(state);
    assertThat(copy[0]).isSameAs(shared);
    assertThat(copy[1]).isNotSameAs(state[1]).isEqualTo(new int[] {2});
    assertThat(copy[2]).isSameAs(copy);
    assertThat(((Map<?, ?>) copy[3]).get("a"))
        .isNotSameAs(((Map<?, ?>) state[3]).get("a"))
        .isEqualTo(new int[] {3});
  }
}
