package org.stridesim.wse.log.format;

import java.util.Map;
import org.stridesim.wse.log.time.Times;

/**
 * The logs in which search servers time their requests, each as text or as one JSON object a line.
 */
public final class TimedSyntax {
  private final SolrTimings solr;
  private final SlowLog slowLog;

  public TimedSyntax(LogOptions options, Times times) {
    solr = new SolrTimings(options, times);
    slowLog = new SlowLog(times);
  }

  /** Reads a line into {@code into}. */
  public TimedLine.Kind parse(String line, TimedLine into) {
    if (!line.stripLeading().startsWith("{")) {
      return text(line, into);
    }
    Map<String, String> fields = JsonSyntax.fieldsOf(line, (name, value) -> {});
    if (fields == null) {
      boolean isOfASearch = line.contains("took") || line.contains(SolrSyntax.PARAMETERS);
      return isOfASearch ? into.malformed("expected one whole JSON object") : TimedLine.Kind.OTHER;
    }
    JsonLine json = new JsonLine(fields);
    if (SlowLog.isOne(json)) {
      return slowLog.parse(json, into);
    }
    // Docker and log shippers wrap a whole line, which has its own time.
    String message = json.message();
    boolean isWrapped =
        !message.isEmpty() && (Character.isDigit(message.charAt(0)) || message.startsWith("[20"));
    return isWrapped ? text(message, into) : solr.parse(json, message, into);
  }

  /** A query may hold either mark, but only after the line's own. */
  private TimedLine.Kind text(String line, TimedLine into) {
    int parameters = line.indexOf(SolrSyntax.PARAMETERS);
    int took = (parameters < 0 ? line : line.substring(0, parameters)).indexOf(SlowLog.TOOK);
    return took >= 0 ? slowLog.parse(line, took, into) : solr.parse(line, into);
  }
}
