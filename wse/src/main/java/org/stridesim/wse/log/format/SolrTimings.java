package org.stridesim.wse.log.format;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stridesim.wse.log.request.QueryKey;
import org.stridesim.wse.log.time.Times;

/** Reads from Solr's request log how long each request took, and which core served it. */
final class SolrTimings {
  private static final String QTIME = " QTime=";
  private static final Pattern CONTEXT = Pattern.compile("[\\[ -]([csxn]):([^\\s\\])]+)");
  private static final Pattern OLD_CORE = Pattern.compile("\\[([\\w.-]+)] +webapp=");
  private static final Pattern CLOUD_CORE =
      Pattern.compile("(.+)_(shard[\\d_]{1,20}?)_replica\\w{0,20}");

  private final SolrSyntax syntax;
  private final Times times;
  private final Row row;
  private String above = "";

  SolrTimings(LogOptions options, Times times) {
    this.times = times;
    syntax = new SolrSyntax(options);
    row = new Row(times, options);
  }

  /** Writes the line out as the usual text layout has it. */
  TimedLine.Kind parse(JsonLine json, String message, TimedLine into) {
    String time = json.time();
    if (!message.contains(SolrSyntax.PARAMETERS)) {
      return TimedLine.Kind.OTHER;
    } else if (into.at(time, times, TimedLine.Kind.OWN) == TimedLine.Kind.MALFORMED) {
      return TimedLine.Kind.MALFORMED;
    }
    StringBuilder line =
        new StringBuilder(Times.onClock(into.time).format(ISO_LOCAL_DATE_TIME)).append("Z [");
    for (String name : List.of("c collection", "s shard", "x core", "n node_name")) {
      // In older versions, the values themselves start with the letter.
      String mark = name.charAt(0) + ":";
      String value = json.context(name.substring(2));
      line.append(value.isEmpty() ? "" : value.startsWith(mark) ? " " + value : " " + mark + value);
    }
    return parse(line.append("] ").append(message).toString(), true, into);
  }

  TimedLine.Kind parse(String line, boolean isJson, TimedLine into) {
    row.clear();
    Row.Kind kind = syntax.parse(line, row);
    int parameters = line.indexOf(SolrSyntax.PARAMETERS);
    String before = above;
    above = parameters < 0 ? line : "";
    if (kind == Row.Kind.MALFORMED) {
      return into.malformed(row.fault);
    } else if (parameters < 0) {
      return TimedLine.Kind.OTHER;
    }
    String prefix = line.substring(0, parameters);
    if (kind == Row.Kind.OTHER) {
      return prefix.contains("slow: ") ? TimedLine.Kind.SLOW : TimedLine.Kind.OTHER;
    }
    int qtime = line.lastIndexOf(QTIME);
    into.took = qtime < line.lastIndexOf('}') ? -1 : number(line, qtime + QTIME.length());
    if (into.took < 0) {
      return TimedLine.Kind.UNTIMED;
    }
    // Requests that are timed but have no text, as one with another parameter, all look alike.
    long text = kind == Row.Kind.UNREAD ? QueryKey.DROPPED : row.key;
    into.key = text == QueryKey.DROPPED ? text : text ^ row.qualifiers();
    into.isUnique = row.id != Row.NO_ID;
    into.id = into.isUnique ? row.id : text;
    into.shardsAsked = 0;
    into.host = kind == Row.Kind.SHARD ? "" : hostIn(line);
    into.writer = writerOf(prefix, isJson);
    String time = syntax.timeIn(prefix);
    return into.at(
        time != null ? time : syntax.timeIn(before),
        times,
        kind != Row.Kind.SHARD
            ? TimedLine.Kind.OWN
            : row.isFetch ? TimedLine.Kind.FETCH : TimedLine.Kind.SEARCH);
  }

  /** The whole number of up to 9 digits that starts at a place; -1 if there is none. */
  static int number(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == from || end - from > 9 ? -1 : Integer.parseInt(text, from, end, 10);
  }

  /** A coordinator makes a rid of its host's name and a count. */
  private static String hostIn(String line) {
    int rid = line.lastIndexOf(" rid=");
    int dash = rid < 0 ? -1 : line.lastIndexOf('-', line.indexOf(' ', rid + 1));
    return dash > rid + " rid=".length() ? line.substring(rid + " rid=".length(), dash) : "";
  }

  private static TimedLine.Writer writerOf(String prefix, boolean isJson) {
    String[] values = {"", "", "", ""};
    Matcher context = CONTEXT.matcher(prefix);
    for (int at = prefix.indexOf(':', 2); at >= 0; at = prefix.indexOf(':', at + 1)) {
      int which = "csxn".indexOf(prefix.charAt(at - 1));
      if (which >= 0 && context.region(at - 2, prefix.length()).lookingAt()) {
        values[which] = context.group(2);
      }
    }
    if (values[2].isEmpty()) {
      Matcher old = OLD_CORE.matcher(prefix);
      values[2] = old.find() ? old.group(1) : "";
    }
    if (values[0].isEmpty() || values[1].isEmpty()) {
      Matcher cloud = CLOUD_CORE.matcher(values[2]);
      boolean isCloud = cloud.matches();
      values[0] = isCloud ? cloud.group(1) : values[2].isEmpty() ? "default" : values[2];
      values[1] = isCloud ? cloud.group(2) : "";
    }
    return new TimedLine.Writer(values[3], values[0], values[1], values[2], false, isJson, true);
  }
}
