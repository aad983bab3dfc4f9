package org.stridesim.lp.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a scenario, with the defaults its readers took, into plain maps, lists and values. */
final class Resolution {
  private Resolution() {}

  static Map<String, Object> ofMapping(Slot slot) {
    Set<String> keys = new LinkedHashSet<>(slot.entries().keySet());
    keys.addAll(slot.visitedKeys());
    Map<String, Object> mapping = new LinkedHashMap<>();
    for (String key : keys) {
      Object value = of(slot.child(key));
      if (value != null) {
        mapping.put(key, value);
      }
    }
    return mapping;
  }

  private static @Nullable Object of(Slot slot) {
    Node node = slot.nodeOrDefault();
    if (node instanceof Node.Scalar scalar) {
      String spelling = slot.spellingOf(scalar);
      return spelling != null
          ? spelling
          : scalar.plain() ? numberOrText(scalar.text()) : scalar.text();
    } else if (node instanceof Node.Sequence sequence) {
      List<@Nullable Object> items = new ArrayList<>();
      for (int i = 0; i < sequence.items().size(); i++) {
        items.add(of(slot.item(i)));
      }
      return items;
    } else if (node instanceof Node.Empty) {
      return "";
    }
    Map<String, Object> mapping = ofMapping(slot);
    return node == null && mapping.isEmpty() ? null : mapping;
  }

  /** A number only where no digit is lost by it. */
  private static Object numberOrText(String text) {
    Quantity quantity = Quantity.parse(text);
    if (quantity == null || !quantity.unit().isEmpty()) {
      return text;
    }
    BigDecimal amount = quantity.amount();
    if (amount.scale() == 0 && amount.toBigInteger().bitLength() < Long.SIZE) {
      return amount.longValue();
    }
    double rounded = amount.doubleValue();
    return Double.isFinite(rounded) && BigDecimal.valueOf(rounded).compareTo(amount) == 0
        ? rounded
        : text;
  }
}
