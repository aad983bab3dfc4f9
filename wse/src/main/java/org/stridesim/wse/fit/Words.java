package org.stridesim.wse.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.stridesim.wse.log.time.Times;

/** Numbers as a fit writes them, in messages and in scenarios alike. */
final class Words {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  private Words() {}

  static String digits(double value, int count) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count))
        .stripTrailingZeros()
        .toPlainString();
  }

  static String millis(double value) {
    return digits(value, 3) + " ms";
  }

  static String percent(double share) {
    return digits(100 * share, share < 0.995 ? 2 : 3) + "%";
  }

  static String count(long count, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s", count, count == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
  }

  static String time(long millis) {
    return CLOCK.format(Times.onClock(millis));
  }
}
