package org.stridesim.wse.log.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.request.QueryKey;
import org.stridesim.wse.log.time.Times;

/** Reads from Solr's request log how long each request took, and which core served it. */
final class SolrTimings {
  private static final String QTIME = " QTime=";
  private static final Pattern OLD_CORE = Pattern.compile("\\[([\\w.-]+)] +webapp=");
  private static final Pattern CLOUD_CORE =
      Pattern.compile("(.+)_(shard[\\d_]{1,20}?)_replica\\w{0,20}");

  private static final String RID = "&rid=";
  private static final int RECENT = 1 << 12;

  // The usual time, as in 2026-01-31 14:05:09.250: its length, and where its milliseconds start.
  private static final int STAMP = 23;
  private static final int SECONDS = 20;

  private final SolrSyntax syntax;
  private final Times times;
  private final Row row;
  private final long[] recentIds = new long[RECENT];
  private final long[] recentKeys = new long[RECENT];
  private final String[] recentPaths = new String[RECENT];
  private String above = "";
  private String lastSecond = "";
  private long lastSecondAt;

  SolrTimings(LogOptions options, Times times) {
    this.times = times;
    // Shown no lines, it leaves the times to this class.
    syntax = new SolrSyntax(List.of(), options);
    row = new Row(times, options);
  }

  /** Puts the context before the message, as the usual text layout has it. */
  TimedLine.Kind parse(JsonLine json, String message, TimedLine into) {
    StringBuilder line = new StringBuilder(" [");
    for (String name : List.of("c collection", "s shard", "x core", "n node_name")) {
      // In older versions, the values themselves start with the letter.
      String mark = name.charAt(0) + ":";
      String value = json.context(name.substring(2));
      line.append(value.isEmpty() ? "" : value.startsWith(mark) ? " " + value : " " + mark + value);
    }
    TimedLine.Kind kind = request(line.append("] ").append(message).toString(), true, into);
    return kind.isTimed() ? into.at(json.time(), times, kind) : kind;
  }

  TimedLine.Kind parse(String line, TimedLine into) {
    int parameters = line.indexOf(SolrSyntax.PARAMETERS);
    String before = above;
    above = parameters < 0 ? line : "";
    TimedLine.Kind kind = request(line, false, into);
    return kind.isTimed() ? timed(line.substring(0, parameters), before, kind, into) : kind;
  }

  /** Reads all but the time. */
  private TimedLine.Kind request(String line, boolean isJson, TimedLine into) {
    int parameters = line.indexOf(SolrSyntax.PARAMETERS);
    String prefix = parameters < 0 ? line : line.substring(0, parameters);
    TimedLine.Kind kind = parameters < 0 ? null : knownPart(line, prefix, into);
    kind = kind != null ? kind : anyRequest(line, prefix, into);
    if (!kind.isTimed()) {
      return kind;
    }
    int qtime = line.lastIndexOf(QTIME);
    into.took = qtime < line.lastIndexOf('}') ? -1 : number(line, qtime + QTIME.length());
    if (into.took < 0) {
      return TimedLine.Kind.UNTIMED;
    }
    into.shardsAsked = 0;
    into.host = kind == TimedLine.Kind.OWN ? hostIn(line) : "";
    int pool = prefix.indexOf("(qtp");
    into.pool = pool < 0 ? "" : prefix.substring(pool, Math.max(pool, prefix.indexOf('-', pool)));
    into.writer = writerOf(prefix, isJson);
    return kind;
  }

  /**
   * A further line of a query whose text has just been read from another shard's; else null. Most
   * lines are such, and reading them whole would double the time.
   */
  private TimedLine.@Nullable Kind knownPart(String line, String prefix, TimedLine into) {
    int rid = line.indexOf(RID, prefix.length());
    int end = rid < 0 ? -1 : line.indexOf('&', rid + 1);
    if (end < 0 || !line.contains("&isShard=true") || prefix.contains("slow: ")) {
      return null;
    }
    long id = QueryKey.ofExact(line.substring(rid + RID.length(), end));
    int slot = (int) id & (RECENT - 1);
    if (recentIds[slot] != id || !prefix.endsWith(recentPaths[slot])) {
      return null;
    }
    into.id = id;
    into.isUnique = true;
    into.key = recentKeys[slot];
    return line.contains("&ids=") || line.contains("{ids=")
        ? TimedLine.Kind.FETCH
        : TimedLine.Kind.SEARCH;
  }

  private TimedLine.Kind anyRequest(String line, String prefix, TimedLine into) {
    row.clear();
    Row.Kind kind = syntax.parse(line, row);
    if (kind == Row.Kind.MALFORMED) {
      return into.malformed(row.fault);
    } else if (kind == Row.Kind.OTHER || kind == Row.Kind.FILLER) {
      return prefix.length() < line.length() && prefix.contains("slow: ")
          ? TimedLine.Kind.SLOW
          : TimedLine.Kind.OTHER;
    }
    // Requests that are timed but have no text, as one with another parameter, all look alike.
    long text = kind == Row.Kind.UNREAD ? QueryKey.DROPPED : row.key;
    into.key = text == QueryKey.DROPPED ? text : text ^ row.qualifiers();
    into.isUnique = row.id != Row.NO_ID;
    into.id = into.isUnique ? row.id : text;
    if (kind != Row.Kind.SHARD) {
      return TimedLine.Kind.OWN;
    } else if (into.isUnique && !row.isFetch) {
      int slot = (int) into.id & (RECENT - 1);
      recentIds[slot] = into.id;
      recentKeys[slot] = into.key;
      recentPaths[slot] = prefix.substring(Math.max(0, prefix.lastIndexOf(' ')));
    }
    return row.isFetch ? TimedLine.Kind.FETCH : TimedLine.Kind.SEARCH;
  }

  /**
   * A line that differs from the last only in its milliseconds needs no new reading of its time.
   */
  private TimedLine.Kind timed(String prefix, String before, TimedLine.Kind kind, TimedLine into) {
    int millis =
        prefix.length() > STAMP && prefix.charAt(STAMP) == ' ' ? number(prefix, SECONDS) : -1;
    if (millis >= 0 && prefix.startsWith(lastSecond) && !lastSecond.isEmpty()) {
      into.time = lastSecondAt + millis;
      return kind;
    }
    String time = syntax.timeIn(prefix);
    TimedLine.Kind found = into.at(time != null ? time : syntax.timeIn(before), times, kind);
    boolean isUsual =
        found == kind
            && millis >= 0
            && time != null
            && time.length() == STAMP
            && prefix.startsWith(time);
    lastSecond = isUsual ? prefix.substring(0, SECONDS) : "";
    lastSecondAt = into.time - millis;
    return found;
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

    for (int at = prefix.indexOf(':', 2); at >= 0; at = prefix.indexOf(':', at + 1)) {
      int which = "csxn".indexOf(prefix.charAt(at - 1));
      if (which >= 0 && "[ -".indexOf(prefix.charAt(at - 2)) >= 0) {
        int end = at + 1;
        while (end < prefix.length() && " ])".indexOf(prefix.charAt(end)) < 0) {
          end++;
        }
        values[which] = prefix.substring(at + 1, end);
        at = end - 1;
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
