package org.stridesim.wse.log.format;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.request.Address;
import org.stridesim.wse.log.request.QueryKey;
import org.stridesim.wse.log.request.RequestParameters;
import org.stridesim.wse.log.time.Zones;

/**
 * Solr's log, in which a request reads {@code path=/select params={q=a+b} ... status=0 QTime=6}.
 */
final class SolrSyntax implements LineSyntax {
  static final String PARAMETERS = " params={";
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d[ T]|\\d\\d-\\w{3}-\\d{4} |[A-Z][a-z]{2} \\d\\d?, \\d{4} )"
              + "\\d\\d?:\\d\\d:\\d\\d([.,]\\d+)?( [AP]M|Z|[-+]\\d\\d:?\\d\\d)?");

  /** What may be a zone, after a time. A level such as {@code INFO} also fits. */
  private static final Pattern ZONE =
      Pattern.compile(
          "\\h*((UTC|GMT)?[-+]\\d\\d?(:?\\d\\d)?|[A-Z][\\w/+-]*|\\[\\w+/[\\w/+-]+]|\\([A-Z]{3,4}\\))(?![\\w:-])");

  /** The most characters from one time on a line to the end of the next. */
  private static final int LONGEST_PREFIX = 200;

  /** A collection, else a core, as in {@code [c:shop s:shard1 x:shop_shard1_replica_n1]}. */
  private static final Pattern CORE =
      Pattern.compile("[\\[ ][cx]:([\\w.-]+)|\\[([\\w.-]+)] +webapp=");

  private static final Pattern HANDLER = Pattern.compile("path=(\\S*)");
  private static final Pattern RID = Pattern.compile(" rid=(\\S+)");

  /** Those that a client may put in the address of a search whose body holds the rest. */
  private static final Set<String> BESIDE_A_BODY =
      Set.of(
          "wt",
          "version",
          "indent",
          "rows",
          "start",
          "fl",
          "distrib",
          "omitHeader",
          "_",
          "_stateVer_");

  /** Those of a shard that are the searcher's. It is also sent the defaults of the handler. */
  private static final Set<String> SEARCHERS = Set.of("fq", "sort");

  /** Loggers cut lines at 1,024 characters or more. A shorter stump is damage. */
  private static final int SHORTEST_CUT = 1000;

  /**
   * Solr cuts at 10,240 characters, of which a varying few hundred precede the parameters. So only
   * this many are the same whenever a request is repeated.
   */
  private static final int SURELY_KEPT = 9_900;

  /** Upkeep, cache warming, and the second entry that a slow request gets. */
  private static final Pattern NO_USER =
      Pattern.compile("path=(null|/admin\\b|/update\\b|/replication\\b)|\\bslow: ");

  private final LogOptions options;
  private final boolean hasTimes;

  /** Java's own logging writes the time on a line above the message. */
  private String lineAbove = "";

  SolrSyntax(List<String> head, LogOptions options) {
    this.options = options;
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
    if (!isRequest || isOfNoUser(prefix)) {
      return line.isBlank() ? Row.Kind.FILLER : Row.Kind.OTHER;
    }
    // Braces nest, and a searcher's need not balance, so the last one is sought from the end.
    int start = prefix.length() + PARAMETERS.length();
    int status = line.lastIndexOf(" status=");
    int end = line.lastIndexOf('}', status < 0 ? line.length() : status);
    row.isCut = !options.firstRules() && status < start && isCut(line, start, end);
    if (row.isCut) {
      end = Math.min(start + SURELY_KEPT, line.length() - (line.endsWith("...") ? 3 : 0));
    }
    if (end < start || (row.isCut && line.length() < SHORTEST_CUT && !line.endsWith("..."))) {
      return row.malformed("the request is cut short; expected params={...}");
    }
    RequestParameters parameters = new RequestParameters(line.substring(start, end));
    if (options.firstRules()) {
      String query = parameters.isShard() ? null : parameters.value(options.parameter());
      return query == null ? Row.Kind.OTHER : timed(query, prefix, above, row);
    }
    String outcome = row.isCut ? "" : line.substring(end);
    String handler = group(HANDLER, "path=", prefix);
    Matcher core = CORE.matcher(prefix);
    String name = core.find() ? core.group(core.group(1) != null ? 1 : 2) : "";
    String rid = Objects.requireNonNullElse(parameters.value("rid"), group(RID, " rid=", outcome));
    row.id = rid.isEmpty() ? Row.NO_ID : QueryKey.ofExact(rid);
    if (parameters.isShard() || (row.isCut && isOfShard(parameters))) {
      Address.qualify(name, handler, row.qualifiers);
      return shard(parameters, row);
    }
    String query = parameters.search(options.parameter(), row.qualifiers);
    if (query == null && row.isCut && Address.isForSearches(handler)) {
      query = parameters.text();
    }
    if (query != null) {
      Address.qualify(name, handler, row.qualifiers);
      return timed(query, prefix, above, row);
    } else if (!outcome.contains(" hits=")) {
      return Row.Kind.OTHER;
    } else if (options.parameter().equals("q")
        && (!rid.isEmpty() || parameters.areAmong(BESIDE_A_BODY))) {
      Row.Kind kind = timed("", prefix, above, row);
      return kind == Row.Kind.QUERY ? Row.Kind.TEXTLESS : kind;
    }
    row.request = new Address(handler + "?" + parameters.text());
    return Row.Kind.UNREAD;
  }

  /** Spaces in parameters are written as +, so a brace before a space is the closing one. */
  private static boolean isCut(String line, int start, int brace) {
    if (brace >= start && brace == line.length() - 1) {
      return line.chars().skip(start).map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() >= 0;
    }
    return brace < start || line.charAt(brace + 1) != ' ';
  }

  /** The mark {@code isShard} comes after the query, and is cut off with it. */
  private static boolean isOfShard(RequestParameters parameters) {
    return parameters.value("shards.purpose") != null
        || parameters.value("shard.url") != null
        || ("false".equals(parameters.value("distrib")) && parameters.value("rid") != null);
  }

  private static Row.Kind shard(RequestParameters parameters, Row row) {
    String query = parameters.value("q");
    if (query != null) {
      parameters.qualify(query, SEARCHERS::contains, row.qualifiers);
    } else {
      query = parameters.search("q", row.qualifiers);
    }
    if (query == null) {
      row.id = Row.NO_ID;
    }
    row.isFetch = parameters.value("ids") != null;
    row.query(0, query == null ? "" : query, Row.ALONE);
    return Row.Kind.SHARD;
  }

  private Row.Kind timed(String query, String prefix, String above, Row row) {
    if (!hasTimes) {
      return row.query(0, query, Row.ALONE);
    }
    String time = timeIn(prefix);
    time = time != null ? time : timeIn(above);
    return time == null
        ? row.malformed("the request has no time")
        : row.query(time, query, Row.ALONE);
  }

  // Trying a pattern at every place of a line would take a third of the time of reading it.

  private static boolean isOfNoUser(String prefix) {
    return NO_USER
        .matcher(prefix)
        .find(prefix.contains("slow: ") ? 0 : Math.max(0, prefix.indexOf("path=")));
  }

  private static String group(Pattern pattern, String start, String text) {
    int at = text.indexOf(start);
    Matcher found = pattern.matcher(text);
    return at >= 0 && found.find(at) ? found.group(1) : "";
  }

  private static String prefix(String line) {
    int parameters = line.indexOf(PARAMETERS);
    return parameters < 0 ? line : line.substring(0, parameters);
  }

  @Nullable String timeIn(String text) {
    Matcher found = TIME.matcher(text);
    if (!found.find()) {
      return null;
    }
    MatchResult time = options.firstRules() ? found : innermost(found, text);
    Matcher zone = ZONE.matcher(text).region(time.end(), text.length());
    boolean hasZone = time.group(3) != null && !time.group(3).endsWith("M");
    return !options.firstRules() && !hasZone && zone.lookingAt() && Zones.isZone(zone.group(1))
        ? time.group() + " " + zone.group(1)
        : time.group();
  }

  /** Docker and journald put the time at which they got a line before Solr's own. */
  private static MatchResult innermost(Matcher found, String text) {
    MatchResult time = found.toMatchResult();
    while (!text.startsWith(" INFO", time.end())
        && found.region(time.end(), Math.min(text.length(), time.end() + LONGEST_PREFIX)).find()
        && (found.group(2) != null || time.group(2) == null)) {
      time = found.toMatchResult();
    }
    return time;
  }
}
