package org.stridesim.wse.log;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.ScratchFile;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.lp.scenario.TextFile;

/** A query log ready for replay: keys and times in a scratch file, in stable time order. */
public final class QueryLog implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MILLIS_PER_SECOND = 1000;

  private final ScratchFile file;
  private final LogFormat format;
  private final long queries;
  private final long dropped;
  private final long spanMillis;

  private QueryLog(ScratchFile file, LogFormat format, QueryWriter written) {
    this.file = file;
    this.format = format;
    queries = written.queries();
    dropped = written.dropped();
    spanMillis = written.spanMillis();
  }

  /**
   * Reads the file that {@code log} names, once, in the format that its first lines show. The
   * result is usable until {@code scratch} is closed.
   */
  public static QueryLog prepare(Setting log, Scratch scratch, Consumer<String> warnings) {
    return prepare(log, null, scratch, warnings, TimeSorter.RUN_ROWS);
  }

  /** The same, but {@code format}, if present, is one of excite, aol, trec and lines. */
  public static QueryLog prepare(
      Setting log, Setting format, Scratch scratch, Consumer<String> warnings) {
    LogFormat chosen = format.isPresent() ? format.choice(LogFormat.class) : null;
    return prepare(log, chosen, scratch, warnings, TimeSorter.RUN_ROWS);
  }

  static QueryLog prepare(
      Setting log,
      @Nullable LogFormat chosen,
      Scratch scratch,
      Consumer<String> warnings,
      int runRows) {
    Path source = log.file();
    ScratchFile file = scratch.newFile("queries.bin");
    try (TextFile text = TextFile.open(source);
        LongWriter out = new LongWriter(file)) {
      LogReader reader = new LogReader(text, source, chosen);
      boolean hasTimes = reader.format().syntax().hasTimes();
      QueryWriter writer = new QueryWriter(out, hasTimes);
      if (hasTimes) {
        try (TimeSorter sorter = new TimeSorter(scratch, runRows)) {
          reader.readInto(sorter, warnings);
          sorter.mergeInto(writer);
        }
      } else {
        reader.readInto(writer, warnings);
      }
      if (writer.queries() == 0) {
        throw log.error(
            source
                + " holds no queries"
                + (writer.dropped() > 0 ? " but empty ones and '-'" : "")
                + "; name a log that has some");
      }
      return new QueryLog(file, reader.format(), writer);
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

  /** How many queries a cursor gives; at least one. */
  public long queries() {
    return queries;
  }

  /** How many queries were left out for being empty or {@code -}. */
  public long dropped() {
    return dropped;
  }

  /** Whether the format has times. If not, every time is 0 and the order is the file's. */
  public boolean hasTimes() {
    return format.syntax().hasTimes();
  }

  /** Seconds from the first query to the last. */
  public double span() {
    return spanMillis / MILLIS_PER_SECOND;
  }

  /** One of excite, aol, trec and lines. */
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
