package org.stridesim.lp.devs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.scenario.BadInputException;

class CoupledTest {
  private static final Port<Integer> IN = Relay.in(Integer.class);
  private static final Port<Integer> OUT = Relay.out(Integer.class);

  private final Coupled top = new Coupled("top", IN, OUT);
  private final Coupled inner = top.add(new Coupled("inner", IN, OUT));
  private final Component a = top.add("a", CoupledTest::relay);
  private final Component b = top.add("b", CoupledTest::relay);

  private static Atomic relay() {
    return new Relay<>(0, Integer.class, List.of(), 1);
  }

  private static void assertRefused(ThrowingCallable building, String... words) {
    assertThatThrownBy(building)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aCouplingMustRunFromASourceToASink() {
    assertRefused(() -> top.connect(a.pin(IN), b.pin(IN)), "'a' in 'top'", "start at");
    assertRefused(() -> top.connect(top.pin(OUT), b.pin(IN)), "start at");
    assertRefused(() -> top.connect(a.pin(OUT), b.pin(OUT)), "'b' in 'top'", "end at");
    assertRefused(() -> top.connect(a.pin(OUT), top.pin(IN)), "end at");
  }

  @Test
  void noModelFeedsItself() {
    assertRefused(() -> top.connect(a.pin(OUT), a.pin(IN)), "feed itself");
    assertRefused(() -> top.connect(inner.pin(OUT), inner.pin(IN)), "feed itself");
    assertRefused(() -> top.connect(top.pin(IN), top.pin(OUT)), "feed itself");
  }

  @Test
  void aCouplingMayNotSkipALevel() {
    Component deep = inner.add("deep", CoupledTest::relay);
    assertRefused(() -> top.connect(a.pin(OUT), deep.pin(IN)), "'deep' in 'inner' is not");
    assertRefused(() -> inner.connect(a.pin(OUT), deep.pin(IN)), "'a' in 'top' is not");
  }

  @Test
  void portsMustBeDeclaredOnce() {
    assertRefused(() -> a.pin(Relay.in(String.class)), "has no input 'in' of String");
    assertRefused(() -> new Coupled("twice", IN, IN), "twice");
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"}) // The compiler refuses it otherwise.
  void typesMustMatch() {
    Component text = top.add("text", () -> new Relay<>(0, String.class, List.of(), 1));
    Pin untyped = text.pin(Relay.in(String.class));
    assertRefused(() -> top.connect(a.pin(OUT), untyped), "types differ");
  }

  @Test
  void aCouplingIsMadeOnceAndNeverLeadsIntoThePast() {
    Coupling coupling = top.connect(a.pin(OUT), b.pin(IN));
    assertRefused(() -> top.connect(a.pin(OUT), b.pin(IN)), "coupled already");
    assertRefused(() -> coupling.delay(-1), "0 or more");
  }

  @Test
  void theHierarchyIsATree() {
    assertRefused(() -> inner.add(top), "part of itself");
    assertRefused(() -> new Coupled("other").add(inner), "cannot also be");
    Atomic only = relay();
    assertRefused(() -> top.add("shared", () -> only), "same object");
  }

  @Test
  void aModelNeedsAnAtomicPart() {
    Scripted empty = new Scripted(1, () -> new Coupled("empty"));
    assertRefused(() -> empty.run(ProtocolKind.SEQUENTIAL, 1), "no atomic model");
  }
}
