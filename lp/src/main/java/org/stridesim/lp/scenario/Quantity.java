package org.stridesim.lp.scenario;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An exact decimal amount and the lower-case unit after it, which may be empty. */
record Quantity(BigDecimal amount, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?(?:\\d+(?:_\\d+)*(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\h*([\\p{L}%/].*)?");

  /** Null unless the text is a number, alone or before a unit. */
  static @Nullable Quantity parse(String text) {
    Matcher match = FORM.matcher(text);
    if (text.length() > LONGEST || !match.matches()) {
      return null;
    }
    String unit = match.group(2) == null ? "" : match.group(2).toLowerCase(Locale.ROOT);
    return new Quantity(new BigDecimal(match.group(1).replace("_", "")), unit);
  }
}
