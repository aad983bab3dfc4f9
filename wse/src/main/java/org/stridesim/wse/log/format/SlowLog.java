package org.stridesim.wse.log.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stridesim.wse.log.request.QueryKey;
import org.stridesim.wse.log.time.Times;

/**
 * The search slow log of OpenSearch and Elasticsearch. It has a line for each shard and phase,
 * written when the phase ends, and none for the query as a whole.
 */
final class SlowLog {
  static final String TOOK = " took[";

  /** Elasticsearch 8 puts this before the fields' names. */
  private static final String ECS = "elasticsearch.slowlog.";

  private static final Pattern PHASE =
      Pattern.compile("(?:i\\.s\\.s|search\\.slowlog)\\.(query|fetch)");
  private static final Pattern TIME = Pattern.compile("\\[(\\d{4}-\\d\\d-\\d\\d[^\\]]{1,40})]");
  private static final Pattern NODE =
      Pattern.compile("\\[([^\\]]{0,300})]\\s{0,9}\\[[^\\]]{1,300}]\\[\\d{1,9}]$");
  private static final Pattern SHARD = Pattern.compile("\\[([^\\]]{1,300})]\\[(\\d{1,9})]$");
  private static final Pattern AMOUNT =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(nanos|micros|ms)");

  private final Times times;

  SlowLog(Times times) {
    this.times = times;
  }

  static boolean isOne(JsonLine line) {
    return !line.first("took_millis", ECS + "took_millis").isEmpty();
  }

  TimedLine.Kind parse(String line, int took, TimedLine into) {
    String prefix = line.substring(Math.max(0, took - 2000), took);
    Matcher phase = PHASE.matcher(prefix);
    if (!phase.find()) {
      return TimedLine.Kind.OTHER;
    }
    Matcher node = NODE.matcher(prefix).region(phase.end(), prefix.length());
    Matcher time = TIME.matcher(prefix);
    int source = line.indexOf(" source[", took);
    int id = line.lastIndexOf("], id[");
    identify(
        source < 0
            ? ""
            : line.substring(source + " source[".length(), id > source + 7 ? id : line.length()),
        id > source ? bracketed(line, " id[", id) : "",
        bracketed(line, " total_shards[", took),
        into);
    return timed(
        into.at(time.find() ? time.group(1) : null, times, kindOf(phase)),
        node.find() ? node.group(1) : "",
        prefix,
        bracketed(line, TOOK, took),
        bracketed(line, " took_millis[", took),
        false,
        into);
  }

  TimedLine.Kind parse(JsonLine line, TimedLine into) {
    Matcher phase = PHASE.matcher(line.first("component", "log.logger", "logger", "logger_name"));
    if (!phase.find()) {
      return TimedLine.Kind.OTHER;
    }
    identify(
        line.first("source", ECS + "source"),
        line.first("id", ECS + "id"),
        line.first("total_shards", ECS + "total_shards"),
        into);
    return timed(
        into.at(line.time(), times, kindOf(phase)),
        line.first("node.name", "elasticsearch.node.name", "node.id", "elasticsearch.node.id"),
        line.first(ECS + "message", "message"),
        line.first("took", ECS + "took"),
        line.first("took_millis", ECS + "took_millis"),
        true,
        into);
  }

  private static TimedLine.Kind kindOf(Matcher phase) {
    return phase.group(1).equals("query") ? TimedLine.Kind.SEARCH : TimedLine.Kind.FETCH;
  }

  private static String bracketed(String line, String opening, int from) {
    int start = line.indexOf(opening, from);
    int end = start < 0 ? -1 : line.indexOf(']', start);
    return end < 0 ? "" : line.substring(start + opening.length(), end);
  }

  /** The id is the client's X-Opaque-Id, which may name a whole application. */
  private static void identify(String source, String id, String shards, TimedLine into) {
    into.key = QueryKey.ofExact(source);
    into.id = into.key + 31 * QueryKey.ofExact(id);
    into.isUnique = false;
    into.host = "";
    into.shardsAsked = (int) Math.max(0, SolrTimings.number(shards, 0));
  }

  private static TimedLine.Kind timed(
      TimedLine.Kind kind,
      String node,
      String shardId,
      String took,
      String millis,
      boolean isJson,
      TimedLine into) {
    Matcher shard = SHARD.matcher(shardId);
    Matcher amount = AMOUNT.matcher(took);
    if (!shard.find()) {
      return into.malformed("expected the index and shard, such as [products][0]");
    } else if (amount.matches()) {
      // Its one decimal is cut off, not rounded.
      double unit =
          amount.group(2).equals("ms") ? 1 : amount.group(2).equals("micros") ? 1e-3 : 1e-6;
      into.took = (Double.parseDouble(amount.group(1)) + 0.05) * unit;
    } else if (SolrTimings.number(millis, 0) >= 0) {
      into.took = SolrTimings.number(millis, 0) + (took.isEmpty() ? 0 : 0.5);
    } else {
      return TimedLine.Kind.UNTIMED;
    }
    into.writer =
        new TimedLine.Writer(
            node, shard.group(1), shard.group(2), shard.group(), true, isJson, took.isEmpty());
    return kind;
  }
}
