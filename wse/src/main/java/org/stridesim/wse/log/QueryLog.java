package org.stridesim.wse.log;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.ScratchFile;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.format.LogFormat;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.format.Row;
import org.stridesim.wse.log.storage.LongReader;
import org.stridesim.wse.log.storage.LongWriter;
import org.stridesim.wse.log.storage.RowSink;
import org.stridesim.wse.log.storage.TimeSorter;
import org.stridesim.wse.log.time.Times;
import org.stridesim.wse.log.timed.TimedLog;

/** A query log ready for replay: keys and times in a scratch file, in stable time order. */
public final class QueryLog implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MILLIS_PER_SECOND = 1000;

  private final ScratchFile file;
  private final LogFormat format;

  /** See {@link CollectionTags#names}; empty if the keys have no tags. */
  private final List<String> collections;

  private final boolean hasTimes;
  private final long queries;
  private final long dropped;
  private final long others;

  /**
   * From the first query to the last. A tick is a millisecond, or if times are spread a
   * microsecond.
   */
  private final long spanTicks;

  private final boolean isSpread;

  /** Taken out of every key, so that a filter that all searches have changes nothing. */
  private final long sharedQualifiers;

  private final String qualifiers;

  /** The time of the first query on the log's own clock, in milliseconds. */
  private final long origin;

  /** See {@link Times#coarsest}. */
  private final long writtenStep;

  QueryLog(
      ScratchFile file,
      Reading reading,
      Searches searches,
      Times times,
      QueryWriter written,
      @Nullable CollectionTags tags) {
    this.file = file;
    format = reading.format();
    collections = tags == null ? List.of() : tags.names();
    hasTimes = reading.hasTimes();
    others = reading.others();
    queries = written.queries();
    dropped = written.dropped();
    spanTicks = written.span();
    isSpread = false;
    sharedQualifiers = tags == null ? searches.sharedQualifiers() : 0;
    qualifiers = searches.sharedQualifiers() == 0 ? String.join(", ", reading.qualifiers()) : "";
    origin = written.origin();
    writtenStep = times.coarsest();
  }

  /** The searches of a log that times them. */
  QueryLog(ScratchFile file, TimedLog log, QueryWriter written, CollectionTags tags) {
    this.file = file;
    format = log.format();
    collections = tags.names();
    hasTimes = true;
    others = log.lines() - written.queries();
    queries = written.queries();
    dropped = 0;
    spanTicks = written.span();
    isSpread = false;
    sharedQualifiers = 0;
    qualifiers = "";
    origin = written.origin();
    writtenStep = log.step();
  }

  /** A log that was written from the queries of another. */
  private QueryLog(QueryLog source, ScratchFile file, QueryWriter written, boolean isSpread) {
    this.file = file;
    this.isSpread = isSpread;
    format = source.format;
    collections = source.collections;
    hasTimes = true;
    others = source.others;
    queries = written.queries();
    dropped = source.dropped;
    spanTicks = written.span();
    sharedQualifiers = 0;
    qualifiers = source.qualifiers;
    origin = source.origin + written.origin() / (isSpread ? Spreading.MICROS_PER_MILLI : 1);
    writtenStep = source.writtenStep;
  }

  /** A way to read the log that a workload names. */
  public interface Reader {
    QueryLog read(Setting workload, Scratch scratch, Consumer<String> warnings);
  }

  /** Gives rows in time order. */
  private interface Rows {
    void passTo(RowSink sink) throws IOException;
  }

  /** Checks a workload's keys about its log, which is quick, unlike reading the log. */
  public static void check(Setting workload) {
    LogOptions.read(workload);
    Spreading.givenStep(workload.get("spread"));
  }

  /**
   * This log with its rounded times spread over their steps, as the workload's {@code spread} says.
   * Only the result is usable afterwards.
   */
  public QueryLog spread(
      Setting workload,
      RandomStream random,
      Scratch scratch,
      Consumer<String> notes,
      Consumer<String> warnings) {
    if (LogOptions.read(workload).firstRules()) {
      return this;
    }
    Setting spread = workload.get("spread");
    long given = Spreading.givenStep(spread);
    Rounding rounding =
        given > 0 ? new Rounding(given, List.of()) : Rounding.of(this, origin, writtenStep);
    if (rounding.isExact()) {
      return this;
    } else if (spanTicks > Spreading.LONGEST) {
      throw workload.get("log").error("its times span over 100,000 years; correct workload.times");
    }
    Spreading.tell(rounding, given > 0, notes, warnings);
    Rows rows = sink -> Spreading.spread(this, origin, rounding, random, sink);
    // Steps overlap only if they differ, or are not the log's own.
    return rewritten(
        given == 0 && rounding.some().isEmpty() ? rows : sorted(rows, scratch), true, scratch);
  }

  private static Rows sorted(Rows rows, Scratch scratch) {
    return sink -> {
      try (TimeSorter sorter = new TimeSorter(scratch, TimeSorter.RUN_ROWS)) {
        rows.passTo(sorter);
        sorter.mergeInto(sink);
      }
    };
  }

  QueryLog part(Strays.Range range, Scratch scratch) {
    if (range.to() - range.from() == queries) {
      return this;
    }
    Rows rows =
        sink -> {
          Cursor cursor = cursor();
          for (long number = 0; number < range.to() && cursor.next(); number++) {
            if (number >= range.from()) {
              sink.add(cursor.millis(), cursor.key(), Row.ALONE);
            }
          }
        };
    return rewritten(rows, false, scratch);
  }

  /** Deletes this log's file, so that it is not shipped with the new one. */
  private QueryLog rewritten(Rows rows, boolean areSpread, Scratch scratch) {
    ScratchFile next = scratch.newFile("queries.bin");
    try (LongWriter out = new LongWriter(next)) {
      QueryWriter writer = new QueryWriter(out, true);
      rows.passTo(writer);
      Files.delete(file.path());
      return new QueryLog(this, next, writer, areSpread);
    } catch (IOException e) {
      throw cannotWrite(next, e);
    }
  }

  static UncheckedIOException cannotWrite(ScratchFile file, IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + file.path()
            + " ("
            + cause.getMessage()
            + "); free some space, or set java.io.tmpdir to a larger disk",
        cause);
  }

  private static double seconds(long ticks, boolean isSpread) {
    return ticks / (isSpread ? MILLIS_PER_SECOND * Spreading.MICROS_PER_MILLI : MILLIS_PER_SECOND);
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

  /** The names of what tells searches apart beside their text, such as "fq, sort"; or empty. */
  public String qualifiers() {
    return qualifiers;
  }

  /** Whether the log has times. If not, every time is 0 and the order is the file's. */
  public boolean hasTimes() {
    return hasTimes;
  }

  /** Seconds from the first query to the last. */
  public double span() {
    return seconds(spanTicks, isSpread);
  }

  /** The format, as {@code workload.format} spells it. */
  public String format() {
    return format.spelling();
  }

  /** The names that the keys' {@link CollectionTags} stand for. */
  public List<String> collections() {
    return collections;
  }

  /** A new cursor, before the first query. */
  public Cursor cursor() {
    return new Cursor(new LongReader(file, 0, hasTimes() ? 2 * queries : queries), this);
  }

  /** A position in the log. It holds no file open, and carries on after being serialised. */
  public static final class Cursor implements Serializable {
    private static final long serialVersionUID = 1;

    private final LongReader reader;
    private final boolean hasTimes;
    private final boolean isSpread;
    private final long sharedQualifiers;
    private long key;

    /** From the first query to this one. */
    private long ticks;

    private Cursor(LongReader reader, QueryLog log) {
      this.reader = reader;
      hasTimes = log.hasTimes;
      isSpread = log.isSpread;
      sharedQualifiers = log.sharedQualifiers;
    }

    /** Moves to the next query; false if there is none. */
    public boolean next() {
      if (!reader.hasNext()) {
        return false;
      }
      key = reader.next() ^ sharedQualifiers;
      ticks = hasTimes ? reader.next() : 0;
      return true;
    }

    /** Passes over so many queries, unread. Only {@link #next} may follow. */
    public void skip(long queries) {
      reader.skip(hasTimes ? 2 * queries : queries);
    }

    /** Seconds from the first query to this one. */
    public double time() {
      return seconds(ticks, isSpread);
    }

    /** The same in milliseconds, for a log that is not yet spread. */
    long millis() {
      return ticks;
    }

    /** A well-mixed hash of the normalised query and its qualifiers, the same on every machine. */
    public long key() {
      return key;
    }
  }
}
