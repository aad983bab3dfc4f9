package org.stridesim.wse.log.timed;

import java.nio.file.Path;
import org.stridesim.wse.log.format.TimedLine;

/** A run of one core's lines in one file, within which time goes forward. */
public final class Origin {
  final Path file;
  final long line;
  final TimedLine.Writer writer;

  /** The machine, if a line has shown it in passing. */
  String host = "";

  String pool = "";

  long first;
  long last;
  long previous;
  long lines;
  int shardsAsked;

  /** Whether any query of its collection was sent on to shards. */
  boolean hasShardLines;

  /** The number of the server that wrote them; see {@link Servers}. */
  int server;

  Origin(Path file, long line, TimedLine.Writer writer, long time) {
    this.file = file;
    this.line = line;
    this.writer = writer;
    first = time;
    last = time;
  }

  void add(TimedLine timed) {
    first = Math.min(first, timed.time);
    last = Math.max(last, timed.time);
    previous = timed.time;
    lines++;
    pool = timed.pool;
    shardsAsked = Math.max(shardsAsked, timed.shardsAsked);
    host = host.isEmpty() ? timed.host : host;
  }

  public TimedLine.Writer writer() {
    return writer;
  }

  /** The number of the server that wrote the lines, from 0. */
  public int server() {
    return server;
  }

  /** The most shards that a query here says it went to; 0 if none says. */
  public int shardsAsked() {
    return shardsAsked;
  }

  /** The file and the first line. */
  public String place() {
    return file + ":" + line;
  }
}
