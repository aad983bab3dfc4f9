package org.stridesim.wse.log;

/** What one line of a log says. One object is refilled for every line. */
final class Row {
  /** The {@link #asker} of a row that is a query by itself. */
  static final long ALONE = 0;

  /** What a line turned out to be. */
  enum Kind {
    QUERY,
    /** A header or a blank line. */
    FILLER,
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
