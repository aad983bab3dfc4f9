package org.stridesim.wse.log.format;

import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.time.Times;

/** What a search server's line says of one request. One object is refilled for every line. */
public final class TimedLine {
  /** What a line turned out to be. */
  public enum Kind {
    /** A user's request, from start to end. */
    OWN,
    /** A shard's search for its best documents. */
    SEARCH,
    /** A shard's fetch of the documents that made the page. */
    FETCH,
    /** A search whose line does not say how long it took. */
    UNTIMED,
    /** The second entry that Solr gives a slow request. */
    SLOW,
    OTHER,
    MALFORMED;

    public boolean isTimed() {
      return this == OWN || this == SEARCH || this == FETCH;
    }
  }

  /**
   * Who wrote a line, and how. What the line does not say is empty.
   *
   * @param shard empty for a core of a Solr that is no cloud
   * @param isSlowLog whether it is OpenSearch or Elasticsearch
   * @param isRounded whether durations are rounded down to a millisecond
   */
  public record Writer(
      String node,
      String collection,
      String shard,
      String core,
      boolean isSlowLog,
      boolean isJson,
      boolean isRounded) {}

  /** When the request ended, in milliseconds since 1970. */
  public long time;

  /** Milliseconds. */
  public double took;

  /** What all the lines of one query share. */
  public long id;

  /** Whether the server made {@link #id} up for this one query. */
  public boolean isUnique;

  /** A hash of what was searched for. */
  public long key;

  /** How many shards the query went to; 0 if the line does not say. */
  public int shardsAsked;

  /** The machine, if the line shows it in passing; else empty. */
  public String host = "";

  /** The name of the server's pool of threads, which differs between JVMs; else empty. */
  public String pool = "";

  public Writer writer = new Writer("", "", "", "", false, false, false);

  /** Why the line is malformed. */
  public String fault = "";

  Kind malformed(String why) {
    fault = why;
    return Kind.MALFORMED;
  }

  /** Notes when the request ended, and returns its kind if that could be read. */
  Kind at(@Nullable String written, Times times, Kind kind) {
    if (written == null) {
      return malformed("the request has no time");
    }
    time = times.millis(written);
    return time == Times.INVALID ? malformed(Times.fault(written)) : kind;
  }
}
