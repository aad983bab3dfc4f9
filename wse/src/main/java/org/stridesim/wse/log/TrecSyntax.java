package org.stridesim.wse.log;

import java.util.regex.Pattern;

/** TREC efficiency topics: {@code id:query}, with no times. */
final class TrecSyntax implements LineSyntax {
  /** An id and a colon, unless they open a time of day or a ratio, as in "12:30 train". */
  private static final Pattern TYPICAL =
      Pattern.compile("\\s*(?!\\d\\d?:\\d\\d?(?!\\d))\\d{1,9} *:");

  @Override
  public LogFormat format() {
    return LogFormat.TREC;
  }

  @Override
  public boolean hasTimes() {
    return false;
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    if (line.isBlank()) {
      return Row.Kind.FILLER;
    }
    int colon = line.indexOf(':');
    String id = line.substring(0, Math.max(colon, 0)).strip();
    if (id.isEmpty() || !id.chars().allMatch(Character::isDigit)) {
      return row.malformed("no number and colon before the query; expected id:query");
    }
    return row.query(0, line.substring(colon + 1), Row.ALONE);
  }

  static boolean isTypical(String line) {
    return TYPICAL.matcher(line).lookingAt();
  }
}
