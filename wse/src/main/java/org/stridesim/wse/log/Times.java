package org.stridesim.wse.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log's times in any common spelling, as milliseconds since 1970, and keeps what they have
 * shown about the order of day and month.
 */
final class Times {
  /** How to read times that do not say. */
  enum Style {
    DAY_FIRST,
    MONTH_FIRST,
    SECONDS,
    MILLISECONDS
  }

  static final long INVALID = TimePattern.INVALID;

  private static final long DAY = 86_400_000;
  private static final TimePattern USUAL = new TimePattern("yyyy-MM-dd HH:mm:ss");
  private static final TimePattern EXCITE = new TimePattern("yyMMddHHmmss");
  private static final TimePattern COMPACT = new TimePattern("yyyyMMddHHmmss");

  /** The day that spreadsheets number 0. */
  private static final long SERIAL_ORIGIN = LocalDate.of(1899, 12, 30).toEpochDay() * DAY;

  /** A spreadsheet saves a long number as it shows it, with this many digits. */
  private static final int SHOWN_DIGITS = 6;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([,.' \\u00A0\\u202F])\\d{3}(\\1\\d{3}){1,5}");
  private static final Pattern NUMBER =
      Pattern.compile("\\d{1,19}([.,]\\d{1,20})?([eE][-+]?\\d\\d?)?");
  private static final Pattern WRITTEN =
      Pattern.compile(
          """
          (?ix) (?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+)?
          (?<a>\\d{1,4}|[a-z]{3,9}) (?<mark>[-/.\\s])\\s? (?<b>\\d\\d?|[a-z]{3,9}) [-/.,\\s]{1,2}
          (?<c>\\d{1,4})
          (?: [\\hT:_,@]+ (?<hour>\\d\\d?):(?<minute>\\d\\d)
            (?: :(?<second>\\d\\d) (?:[.,](?<fraction>\\d{1,9}))? )?
            \\h*(?<half>[ap]m)?
            \\h*(?:Z|UTC|GMT)? (?:(?<sign>[-+])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?)? )?
          """);

  private final @Nullable Style style;
  private String last = "";
  private long lastMillis = INVALID;

  // The first time of each kind, for messages.
  private @Nullable String dayFirst;
  private @Nullable String monthFirst;
  private @Nullable String guessed;
  private @Nullable String serial;
  private @Nullable String withoutSeconds;

  private long onlyDay = INVALID;
  private boolean manyDays;

  Times(@Nullable Style style) {
    this.style = style;
  }

  /** Whether a text is a time even where no heading says so. */
  static boolean isTime(String text) {
    return !text.strip().matches("\\d{1,8}")
        && (new Times(null).millis(text) != INVALID || isRounded(text.strip()));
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
    if (isRounded(text)) {
      return shown + " is a time that a spreadsheet has rounded; use the original file";
    }
    return shown
        + " is not a time"
        + (NUMBER.matcher(text).matches()
            ? " (if it counts seconds or milliseconds, say which in workload.times)"
            : ", such as 2024-01-31 14:05:09");
  }

  /** Whether dates were read month first before a later one showed that the day comes first. */
  boolean guessedWrong() {
    return guessed != null && dayFirst != null && monthFirst == null;
  }

  /** Why the dates read so far have no one meaning, or null if they have. */
  @Nullable String ambiguity() {
    if (dayFirst != null && monthFirst != null) {
      return "'" + dayFirst + "' has the day first, and '" + monthFirst + "' the month";
    }
    // Within one day, the order makes no difference to a replay.
    return guessed != null && manyDays && dayFirst == null && monthFirst == null
        ? "no date shows whether '" + guessed + "' has the day or the month first"
        : null;
  }

  /** What the user should know of how the times were read, or null. */
  @Nullable String caveat() {
    if (serial != null) {
      return "read times such as '"
          + serial
          + "' as a spreadsheet's day numbers; if they are seconds, set workload.times";
    }
    return withoutSeconds == null
        ? null
        : "times such as '" + withoutSeconds + "' have no seconds, so queries arrive in bursts";
  }

  private long parse(String text) {
    long usual = USUAL.millis(text);
    if (usual != INVALID) {
      return usual;
    } else if (NUMBER.matcher(text).matches()) {
      return isRounded(text) ? INVALID : ofNumber(new BigDecimal(text.replace(',', '.')), text);
    } else if (GROUPED.matcher(text).matches()) {
      return ofNumber(new BigDecimal(text.replaceAll("\\D", "")), text);
    }
    Matcher written = WRITTEN.matcher(text);
    try {
      return written.matches() ? ofWriting(written) : INVALID;
    } catch (DateTimeException | NumberFormatException notADate) {
      return INVALID;
    }
  }

  private static boolean isRounded(String text) {
    if ((text.indexOf('E') < 0 && text.indexOf('e') < 0) || !NUMBER.matcher(text).matches()) {
      return false;
    }
    BigDecimal number = new BigDecimal(text.replace(',', '.'));
    return number.precision() <= SHOWN_DIGITS && number.doubleValue() >= 1e8;
  }

  private long ofNumber(BigDecimal number, String text) {
    double size = number.doubleValue();
    if (size > Long.MAX_VALUE / 2e3 && style != null) {
      return INVALID;
    } else if (style == Style.SECONDS || style == Style.MILLISECONDS) {
      return scaled(number, style == Style.SECONDS ? 3 : 0);
    } else if (size >= 30_000 && size < 60_000) {
      serial = serial == null ? text : serial;
      return SERIAL_ORIGIN + Math.round(size * DAY);
    }
    // Only their length tells the units of a Unix time, and the two compact forms, apart.
    boolean isPadded = text.length() == 12 && text.charAt(0) == '0';
    return switch (isPadded ? 12 : number.precision() - number.scale()) {
      case 9, 10 -> scaled(number, 3);
      case 12 -> EXCITE.millis(isPadded ? text : Long.toString(number.longValue()));
      case 13 -> scaled(number, 0);
      case 14 -> COMPACT.millis(Long.toString(number.longValue()));
      case 16 -> scaled(number, -3);
      case 19 -> scaled(number, -6);
      default -> INVALID;
    };
  }

  private static long scaled(BigDecimal number, int powerOfTen) {
    return number.scaleByPowerOfTen(powerOfTen).setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private long ofWriting(Matcher time) {
    int hour = number(time, "hour");
    int minute = number(time, "minute");
    int second = number(time, "second");
    String half = time.group("half");
    // Second 60 is a leap second.
    if (hour > (half == null ? 23 : 12) || minute > 59 || second > 60) {
      return INVALID;
    } else if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }
    long day = dateOf(time).toEpochDay();
    manyDays |= onlyDay != INVALID && day != onlyDay;
    onlyDay = day;
    if (withoutSeconds == null && time.group("second") == null) {
      withoutSeconds = time.group();
    }
    int offset = 60 * number(time, "hours") + number(time, "minutes");
    long minutes = 60L * hour + minute + ("-".equals(time.group("sign")) ? offset : -offset);
    String fraction = time.group("fraction");
    return day * DAY
        + 1000 * (60 * minutes + second)
        + (fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3)));
  }

  private LocalDate dateOf(Matcher time) {
    String a = time.group("a");
    String b = time.group("b");
    String c = time.group("c");
    if (isName(a)) {
      return LocalDate.of(year(c), month(a), Integer.parseInt(b));
    } else if (a.length() == 4) {
      return LocalDate.of(year(a), month(b), Integer.parseInt(c));
    } else if (isName(b) || isDayFirst(month(a), month(b), time)) {
      return LocalDate.of(year(c), month(b), Integer.parseInt(a));
    }
    return LocalDate.of(year(c), month(a), Integer.parseInt(b));
  }

  private boolean isDayFirst(int first, int second, Matcher time) {
    if (style == Style.DAY_FIRST || style == Style.MONTH_FIRST) {
      return style == Style.DAY_FIRST;
    } else if (time.group("mark").equals(".") || first == second || Math.min(first, second) > 12) {
      return true;
    } else if (first > 12) {
      dayFirst = dayFirst == null ? time.group() : dayFirst;
    } else if (second > 12) {
      monthFirst = monthFirst == null ? time.group() : monthFirst;
    } else if (guessed == null && dayFirst == null && monthFirst == null) {
      guessed = time.group();
    }
    return second <= 12 && dayFirst != null;
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int month(String part) {
    return isName(part)
        ? MONTHS.indexOf(part.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
        : Integer.parseInt(part);
  }

  private static int year(String part) {
    if (part.length() % 2 != 0) {
      throw new DateTimeException("not a year");
    }
    return part.length() == 2
        ? TimePattern.fullYear(Integer.parseInt(part))
        : Integer.parseInt(part);
  }

  private static int number(Matcher time, String group) {
    String digits = time.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
