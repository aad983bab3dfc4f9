package org.stridesim.wse.log;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a log's times in any common spelling, as milliseconds since 1970. */
final class Times {
  /** How to read times that do not say. */
  enum Style {
    DAY_FIRST,
    MONTH_FIRST,
    SECONDS,
    MILLISECONDS
  }

  static final long INVALID = TimePattern.INVALID;
  static final long DAY = 86_400_000;

  private static final TimePattern USUAL = new TimePattern("yyyy-MM-dd HH:mm:ss");

  /** A number as short as this is more likely a count or an id. */
  private static final Pattern SHORT_NUMBER = Pattern.compile("\\d{1,8}");

  private static final int LONGEST = 100;

  private final NumericTimes numeric;
  private final WrittenTimes written;
  private String last = "";
  private long lastMillis = INVALID;

  Times(@Nullable Style style) {
    numeric = new NumericTimes(style);
    written = new WrittenTimes(style);
  }

  /** Whether a text is a time even where no heading says so. */
  static boolean isTime(String text) {
    return !SHORT_NUMBER.matcher(text.strip()).matches()
        && (new Times(null).millis(text) != INVALID || NumericTimes.isRounded(text.strip()));
  }

  /** The time, or {@link #INVALID}. One without a zone is taken as UTC. */
  long millis(String field) {
    if (!field.equals(last)) {
      last = field;
      lastMillis = parse(field.strip());
    }
    return lastMillis;
  }

  /** Why a field is not a time. */
  static String fault(String field) {
    String text = field.strip();
    String shown = "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    if (NumericTimes.isRounded(text)) {
      return shown + " is a time that a spreadsheet has rounded; use the original file";
    }
    return shown
        + " is not a time"
        + (NumericTimes.isNumber(text)
            ? " (if it counts seconds or milliseconds, say which in workload.times)"
            : ", such as 2024-01-31 14:05:09");
  }

  /** Whether dates were read month first before a later one showed that the day comes first. */
  boolean guessedWrong() {
    return written.guessedWrong();
  }

  /** Why the dates read so far have no one meaning, or null if they have. */
  @Nullable String ambiguity() {
    return written.ambiguity();
  }

  /** What the user should know of how the times were read, or null. */
  @Nullable String caveat() {
    return numeric.caveat() != null ? numeric.caveat() : written.caveat();
  }

  private long parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return INVALID;
    }
    long millis = USUAL.millis(text);
    millis = millis == INVALID ? numeric.millis(text) : millis;
    return millis == INVALID ? written.millis(text) : millis;
  }
}
