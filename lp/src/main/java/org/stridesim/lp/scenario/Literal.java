package org.stridesim.lp.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Text to be read as a number, a duration, a rate or one of some words.
 *
 * @param blame makes the error for a cause and mend, adding the place
 */
record Literal(String text, Function<String, BadInputException> blame) {
  /** Durations and rates stay within this factor of 1, so their products and draws are finite. */
  private static final double WIDEST_SCALE = 1e100;

  long wholeNumber(long min, long max) {
    BigDecimal amount = bare("a whole number, such as 1000");
    if (amount.stripTrailingZeros().scale() > 0) {
      throw error("is not a whole number; round it");
    } else if (amount.scale() == 3 && text.matches("[1-9]\\d{0,2}\\.000")) {
      throw error("is ambiguous; write " + amount.longValue() + " or " + amount.unscaledValue());
    } else if (amount.compareTo(BigDecimal.valueOf(min)) < 0) {
      throw error("is too small; it must be at least " + min);
    } else if (amount.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw error("is too large; it must be at most " + max);
    }
    return amount.longValueExact();
  }

  double number() {
    return finite(bare("a number, such as 0.85"));
  }

  double fraction() {
    String expected = "a fraction from 0 to 1, such as 0.25 or 25%";
    Quantity quantity = quantity(expected);
    BigDecimal amount =
        quantity.unit().equals("%") ? quantity.amount().movePointLeft(2) : bare(expected);
    if (amount.signum() < 0 || amount.compareTo(BigDecimal.ONE) > 0) {
      throw error("is out of range; write " + expected);
    }
    return finite(amount);
  }

  /** Seconds; a bare number is in {@code defaultUnit}, unless that is empty. */
  double duration(String defaultUnit) {
    Quantity quantity = quantity("a duration, such as 25ms");
    String unit = quantity.unit().isEmpty() ? defaultUnit : quantity.unit();
    if (quantity.amount().signum() < 0) {
      throw error("is negative; a duration must be 0 or more");
    } else if (unit.isEmpty()) {
      if (quantity.amount().signum() == 0) {
        return 0;
      }
      throw error("has no unit; write " + text + "ms or " + text + "s");
    }
    BigDecimal seconds = Units.seconds(unit);
    if (seconds == null) {
      throw error("is not a duration; write one number and one of ns, us, ms, s, min, h, d");
    }
    return moderate(quantity.amount().multiply(seconds));
  }

  double rate() {
    Quantity quantity = quantity("a rate, such as 700/s");
    BigDecimal period = Units.period(quantity.unit());
    if (quantity.amount().signum() <= 0) {
      throw error("is too small; a rate must be above 0");
    } else if (quantity.unit().isEmpty()) {
      throw error("has no unit; write " + text + "/s");
    } else if (period == null) {
      throw error("is not a rate; write one like 700/s, 30/min or 5/h");
    }
    return moderate(quantity.amount().divide(period, MathContext.DECIMAL128));
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (Spelling.fold(constant.name()).equals(Spelling.fold(text))) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    String meant = Spelling.nearest(text, names);
    throw error(
        "is not one of "
            + String.join(", ", names)
            + (meant == null ? "" : "; did you mean '" + meant + "'?"));
  }

  private BigDecimal bare(String expected) {
    Quantity quantity = quantity(expected);
    if (!quantity.unit().isEmpty()) {
      throw error("is not a plain number; write " + expected);
    }
    return quantity.amount();
  }

  private Quantity quantity(String expected) {
    Quantity quantity = Quantity.parse(text);
    if (quantity != null) {
      return quantity;
    } else if (text.matches("[\\d.]+,\\d.*")) {
      throw error("has a comma; write decimals with a point, and thousands as 1000 or 1_000");
    }
    throw error("is not " + expected);
  }

  private double moderate(BigDecimal amount) {
    double value = finite(amount);
    if (value > WIDEST_SCALE || (value > 0 && value < 1 / WIDEST_SCALE)) {
      throw error("is beyond the range of times and rates; check the exponent");
    }
    return value;
  }

  private double finite(BigDecimal amount) {
    double value = amount.doubleValue();
    if (Double.isInfinite(value) || (value == 0 && amount.signum() != 0)) {
      throw error("is beyond the range of numbers; check the exponent");
    }
    return value;
  }

  private BadInputException error(String predicate) {
    return blame.apply(Spelling.quote(text) + " " + predicate);
  }
}
