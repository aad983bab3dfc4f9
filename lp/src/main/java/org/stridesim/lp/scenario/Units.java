package org.stridesim.lp.scenario;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The spellings of units of time and of rate, in lower case. */
final class Units {
  private Units() {}

  /** Seconds in a unit of time, or null if it is none. */
  static @Nullable BigDecimal seconds(String unit) {
    return switch (unit) {
      case "ns", "nsec", "nsecs", "nanos", "nanosecond", "nanoseconds" -> BigDecimal.valueOf(1, 9);
      // The micro sign and the Greek letter look alike, and keyboards give either.
      case "us",
          "µs",
          "μs",
          "usec",
          "usecs",
          "µsec",
          "μsec",
          "micros",
          "microsecond",
          "microseconds" ->
          BigDecimal.valueOf(1, 6);
      case "ms", "msec", "msecs", "millis", "millisecond", "milliseconds" ->
          BigDecimal.valueOf(1, 3);
      case "s", "sec", "secs", "second", "seconds" -> BigDecimal.ONE;
      case "m", "min", "mins", "minute", "minutes" -> BigDecimal.valueOf(60);
      case "h", "hr", "hrs", "hour", "hours" -> BigDecimal.valueOf(3_600);
      case "d", "day", "days" -> BigDecimal.valueOf(86_400);
      case "w", "week", "weeks" -> BigDecimal.valueOf(604_800);
      default -> null;
    };
  }

  /** Seconds in the period that a unit of rate counts over, or null if it is none. */
  static @Nullable BigDecimal period(String unit) {
    return switch (unit) {
      case "qps", "rps", "tps", "hz" -> BigDecimal.ONE;
      case "qpm", "rpm" -> seconds("min");
      default -> {
        String[] sides = unit.split("\\h*(/|\\bper\\b)\\h*", -1);
        yield sides.length == 2 && isCounted(sides[0]) ? seconds(sides[1]) : null;
      }
    };
  }

  /** A closed list, because an unknown word may be a multiplier, as in {@code 5k/s}. */
  private static boolean isCounted(String noun) {
    return switch (noun) {
      case "", "q", "queries", "req", "requests", "jobs", "tasks", "events" -> true;
      default -> false;
    };
  }
}
