package org.stridesim.wse.log;

import org.jspecify.annotations.Nullable;

/** What one line of a log says. One object is refilled for every line. */
final class Row {
  /** The {@link #asker} of a row that is a query by itself. */
  static final long ALONE = 0;

  /** What a line turned out to be. */
  enum Kind {
    QUERY,
    /** A header or a blank line. */
    FILLER,
    /** A line of a server's log that is about something else than a user's query. */
    OTHER,
    /** A line that ends within quotes, and may go on in the next. */
    UNFINISHED,
    MALFORMED
  }

  /** Milliseconds since 1970 on the log's own clock; 0 if it has none. */
  long time;

  /** See {@link QueryKey}. */
  long key;

  /** Rows with the same time, key and asker are one query, unless the asker is {@link #ALONE}. */
  long asker;

  /** Why the line is malformed. */
  String fault = "";

  private final Times times;

  Row(Times times) {
    this.times = times;
  }

  /** A query at a time as the log spells it, or at none. */
  Kind query(@Nullable String time, String query, long asker) {
    long millis = time == null ? 0 : times.millis(time);
    return time != null && millis == Times.INVALID
        ? malformed(Times.fault(time))
        : query(millis, query, asker);
  }

  Kind query(long time, String query, long asker) {
    this.time = time;
    this.key = QueryKey.of(query);
    this.asker = asker;
    return Kind.QUERY;
  }

  Kind malformed(String fault) {
    this.fault = fault;
    return Kind.MALFORMED;
  }
}
