package org.stridesim.wse.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Solr's log, in which a request reads {@code path=/select params={q=a+b} ... status=0 QTime=6}.
 */
final class SolrSyntax implements LineSyntax {
  private static final String PARAMETERS = " params={";
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d[ T]|\\d\\d-\\w{3}-\\d{4} |[A-Z][a-z]{2} \\d\\d?, \\d{4} )"
              + "\\d\\d?:\\d\\d:\\d\\d([.,]\\d+)?( [AP]M|Z|[-+]\\d\\d:?\\d\\d)?");

  /** Upkeep, cache warming, and the second entry that a slow request gets. */
  private static final Pattern NO_USER =
      Pattern.compile("path=(null|/admin\\b|/update\\b|/replication\\b)|\\bslow: ");

  private final String parameter;
  private final boolean hasTimes;

  /** Java's own logging writes the time on a line above the message. */
  private String lineAbove = "";

  SolrSyntax(List<String> head, String parameter) {
    this.parameter = parameter;
    hasTimes = head.stream().anyMatch(line -> timeIn(prefix(line)) != null);
  }

  static boolean isTypical(String line) {
    return line.contains(PARAMETERS) && line.contains("path=");
  }

  @Override
  public LogFormat format() {
    return LogFormat.SOLR;
  }

  @Override
  public boolean hasTimes() {
    return hasTimes;
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    String above = lineAbove;
    String prefix = prefix(line);
    boolean isRequest = prefix.length() < line.length();
    lineAbove = isRequest ? "" : line;
    if (!isRequest || NO_USER.matcher(prefix).find()) {
      return line.isBlank() ? Row.Kind.FILLER : Row.Kind.OTHER;
    }
    // Braces nest, and a searcher's need not balance, so the last one is sought from the end.
    int start = prefix.length() + PARAMETERS.length();
    int status = line.lastIndexOf(" status=");
    int end = line.lastIndexOf('}', status < 0 ? line.length() : status);
    if (end < start) {
      return row.malformed("the request is cut short; expected params={...}");
    }
    String query = new Parameters(line.substring(start, end)).userQuery(parameter);
    if (query == null) {
      return Row.Kind.OTHER;
    } else if (!hasTimes) {
      return row.query(0, query, Row.ALONE);
    }
    String time = timeIn(prefix);
    time = time != null ? time : timeIn(above);
    return time == null
        ? row.malformed("the request has no time")
        : row.query(time, query, Row.ALONE);
  }

  private static String prefix(String line) {
    int parameters = line.indexOf(PARAMETERS);
    return parameters < 0 ? line : line.substring(0, parameters);
  }

  private static @Nullable String timeIn(String text) {
    Matcher time = TIME.matcher(text);
    return time.find() ? time.group() : null;
  }
}
