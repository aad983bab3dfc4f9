package org.stridesim.wse.log;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names structured files that have no reader, lest their lines be taken for queries. */
final class ForeignFormats {
  /** A kind of file, told by a pattern found on more than {@code share} of its lines. */
  private record Sign(String name, String regex, double share) {
    boolean shows(List<String> sample) {
      Pattern pattern = Pattern.compile(regex);
      return sample.stream().filter(line -> pattern.matcher(line.strip()).find()).count()
          > share * sample.size();
    }
  }

  // Requests may be a small part of a server's log, among start-up lines and stack traces.
  private static final List<Sign> SERVER_LOGS =
      List.of(
          new Sign("a Solr request log", "path=/\\S* params=\\{|status=\\d+ QTime=\\d", 0.02),
          new Sign(
              "an Apache or nginx access log",
              "\\[\\d\\d/\\w{3}/\\d{4}(:\\d\\d){3}|\"(GET|POST) /\\S* HTTP/",
              0.1));

  private static final List<Sign> OTHERS =
      List.of(
          new Sign(
              "JSON or JSON Lines",
              "^\\[?\\s*\\{\\s*\"|^\\[\\s*\"|^\"[^\"]*\"\\s*:|^\".*\",$",
              0.3),
          new Sign("XML or HTML", "^<[/?!]?[a-zA-Z][^>]*>", 0.3),
          new Sign(
              "a tab-separated table with other columns or times than Excite's or AOL's",
              "\t",
              0.49),
          new Sign("a CSV table", "[,;|]\\S", 0.6),
          new Sign("a CSV table", "[,;|]", 0.9),
          new Sign(
              "a log with timestamps",
              "\\d:\\d\\d:\\d\\d|\\b\\d{4}[-/]\\d\\d[-/]\\d\\d|\\b\\d\\d?[./]\\d\\d?[./]\\d{4}\\b|\\b\\d{10,14}\\b",
              0.5));

  private ForeignFormats() {}

  /** The kind of server log that the lines come from, if any. */
  static @Nullable String serverLog(List<String> sample) {
    return first(SERVER_LOGS, sample);
  }

  /** The kind of structured file that the lines come from, if any. */
  static @Nullable String any(List<String> sample) {
    String serverLog = serverLog(sample);
    return serverLog != null ? serverLog : first(OTHERS, sample);
  }

  private static @Nullable String first(List<Sign> signs, List<String> sample) {
    return signs.stream()
        .filter(sign -> sign.shows(sample))
        .map(Sign::name)
        .findFirst()
        .orElse(null);
  }
}
