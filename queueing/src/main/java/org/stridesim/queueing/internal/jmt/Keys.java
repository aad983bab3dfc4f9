package org.stridesim.queueing.internal.jmt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stridesim.lp.scenario.Scenario;

/** A mapping of the scenario that is being written. Each key knows the line that it came from. */
final class Keys {
  private final Map<String, Scenario.Sourced> entries = new LinkedHashMap<>();
  private final Element origin;

  Keys(Element origin) {
    this.origin = origin;
  }

  /** A number without the noise that a reciprocal leaves in its last digits. */
  static BigDecimal tidy(double number) {
    return new BigDecimal(number, new MathContext(12)).stripTrailingZeros();
  }

  /** Translates elements into a mapping by their names. */
  static Keys byName(Element parent, List<Element> elements, Function<Element, Keys> translation) {
    Keys all = new Keys(parent);
    for (Element element : elements) {
      if (all.has(element.required("name"))) {
        throw element.error(
            "a second <" + element.tag() + "> is named '" + element.name() + "'; rename it");
      }
      all.put(element.name(), translation.apply(element), element);
    }
    return all;
  }

  static String seconds(double number) {
    return tidy(number).toPlainString() + "s";
  }

  /** Sets a key to text, a number, a {@code Keys}, or a list of those. */
  Keys put(String key, Object value) {
    return put(key, value, origin);
  }

  Keys put(String key, Object value, Element source) {
    entries.put(key, new Scenario.Sourced(plain(value), source.line()));
    return this;
  }

  /** Sets a limit, unless it is JMT's -1 for none. */
  Keys putLimit(String key, double limit) {
    return limit < 0 ? this : put(key, limit);
  }

  Keys putUnlessEmpty(String key, Keys keys) {
    return keys.entries.isEmpty() ? this : put(key, keys, keys.origin);
  }

  Keys putAll(Keys other) {
    entries.putAll(other.entries);
    return this;
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  /** A value that is equal for mappings that say the same, wherever they say it. */
  Object meaning() {
    return bare(entries);
  }

  Scenario toScenario() {
    return Scenario.imported(entries, origin.file());
  }

  private static Object plain(Object value) {
    if (value instanceof Keys keys) {
      return keys.entries;
    } else if (value instanceof List<?> items) {
      return items.stream().map(Keys::plain).toList();
    }
    return value instanceof Double number ? tidy(number) : value;
  }

  private static Object bare(Object value) {
    if (value instanceof Scenario.Sourced sourced) {
      return bare(sourced.value());
    } else if (value instanceof Map<?, ?> mapping) {
      return mapping.entrySet().stream()
          .map(entry -> List.of(entry.getKey(), bare(entry.getValue())))
          .toList();
    }
    return value instanceof List<?> items ? items.stream().map(Keys::bare).toList() : value;
  }
}
