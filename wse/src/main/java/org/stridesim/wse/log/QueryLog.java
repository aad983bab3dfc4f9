package org.stridesim.wse.log;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.ScratchFile;
import org.stridesim.lp.scenario.Setting;

/** A query log ready for replay: keys and times in a scratch file, in stable time order. */
public final class QueryLog implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MILLIS_PER_SECOND = 1000;

  private final ScratchFile file;
  private final LogFormat format;
  private final boolean hasTimes;
  private final long queries;
  private final long dropped;
  private final long others;
  private final long spanMillis;

  private QueryLog(ScratchFile file, Reading reading, QueryWriter written) {
    this.file = file;
    format = reading.format();
    hasTimes = reading.hasTimes();
    others = reading.others();
    queries = written.queries();
    dropped = written.dropped();
    spanMillis = written.spanMillis();
  }

  /** Checks a workload's keys about its log, which is quick, unlike reading the log. */
  public static void check(Setting workload) {
    LogOptions.read(workload);
  }

  /**
   * Reads the files that a workload's {@code log} names, as its other keys or else their first
   * lines say. The result is usable until {@code scratch} is closed.
   */
  public static QueryLog prepare(Setting workload, Scratch scratch, Consumer<String> warnings) {
    return prepare(workload, scratch, warnings, TimeSorter.RUN_ROWS);
  }

  static QueryLog prepare(
      Setting workload, Scratch scratch, Consumer<String> warnings, int runRows) {
    Setting log = workload.get("log");
    LogOptions options = LogOptions.read(workload);
    List<Path> sources = log.files();
    String name = sources.size() == 1 ? sources.get(0).toString() : log.path();
    ScratchFile file = scratch.newFile("queries.bin");
    try {
      Times times = new Times(options.times());
      while (true) {
        try (TimeSorter sorter = new TimeSorter(scratch, runRows);
            LongWriter out = new LongWriter(file)) {
          QueryWriter untimed = new QueryWriter(out, false);
          Reading reading = new Reading(options, times, sorter, untimed);
          for (Path source : sources) {
            reading.read(source);
          }
          if (times.guessedWrong() && sources.stream().allMatch(Files::isRegularFile)) {
            times = new Times(Times.Style.DAY_FIRST);
            continue;
          }
          reading.conclude(name, warnings);
          QueryWriter writer = reading.hasTimes() ? new QueryWriter(out, true) : untimed;
          sorter.mergeInto(writer);
          if (writer.queries() == 0) {
            throw log.error(name + " holds no queries" + mend(reading, writer, options));
          }
          return new QueryLog(file, reading, writer);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot write "
              + file.path()
              + " ("
              + e.getMessage()
              + "); free some space, or set java.io.tmpdir to a larger disk",
          e);
    }
  }

  private static String mend(Reading reading, QueryWriter writer, LogOptions options) {
    if (writer.dropped() == 0 && reading.others() > 0) {
      return ": no user's request has the parameter '"
          + options.parameter()
          + "'; name the right one in workload.parameter";
    }
    return (writer.dropped() > 0 ? " but empty ones and '-'" : "") + "; name a log that has some";
  }

  /** How many queries a cursor gives; at least one. */
  public long queries() {
    return queries;
  }

  /** How many queries were left out for being empty or {@code -}. */
  public long dropped() {
    return dropped;
  }

  /** How many lines of a server's log were about something else than a user's query. */
  public long others() {
    return others;
  }

  /** Whether the log has times. If not, every time is 0 and the order is the file's. */
  public boolean hasTimes() {
    return hasTimes;
  }

  /** Seconds from the first query to the last. */
  public double span() {
    return spanMillis / MILLIS_PER_SECOND;
  }

  /** The format, as {@code workload.format} spells it. */
  public String format() {
    return format.spelling();
  }

  /** A new cursor, before the first query. */
  public Cursor cursor() {
    return new Cursor(new LongReader(file, 0, hasTimes() ? 2 * queries : queries), hasTimes());
  }

  /** A position in the log. It holds no file open, and carries on after being serialised. */
  public static final class Cursor implements Serializable {
    private static final long serialVersionUID = 1;

    private final LongReader reader;
    private final boolean hasTimes;
    private long key;
    private long millis;

    private Cursor(LongReader reader, boolean hasTimes) {
      this.reader = reader;
      this.hasTimes = hasTimes;
    }

    /** Moves to the next query; false if there is none. */
    public boolean next() {
      if (!reader.hasNext()) {
        return false;
      }
      key = reader.next();
      millis = hasTimes ? reader.next() : 0;
      return true;
    }

    /** Seconds from the first query to this one. */
    public double time() {
      return millis / MILLIS_PER_SECOND;
    }

    /** A well-mixed hash of the normalised query, the same on every machine. */
    public long key() {
      return key;
    }
  }
}
