package org.stridesim.wse.log.timed;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.ParquetFile;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.lp.scenario.TextFile;
import org.stridesim.wse.log.format.Lines;
import org.stridesim.wse.log.format.LogFormat;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.format.TimedSyntax;
import org.stridesim.wse.log.storage.TimeSorter;
import org.stridesim.wse.log.time.Times;

/**
 * The logs of a search cluster's servers, sorted on disk so that they can be gone through once in
 * time.
 */
public final class TimedLog implements Closeable {
  /** About 100 MB of heap. */
  private static final int STRETCH_LINES = 400_000;

  /** One millisecond's lines are compared with so many before them. */
  private static final int MOST_COMPARED = 64;

  /** Takes a log's queries. */
  public interface Sink {
    void add(Trip query) throws IOException;
  }

  /** Takes them a stretch at a time. */
  public interface Stretches {
    void add(List<Trip> trips) throws IOException;
  }

  private final String name;
  private final Consumer<String> warnings;
  private final Times times;
  private final TimeSorter sorter;
  private final Intake intake;
  private final List<Origin> origins;
  private final List<Servers.Server> servers;
  private long copies;

  /** Reads the files. */
  public TimedLog(List<Path> files, LogOptions options, Scratch scratch, Consumer<String> warnings)
      throws IOException {
    this.warnings = warnings;
    name = files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    times = new Times(options.times(), false);
    intake = Intake.of(files, options, times, scratch);
    sorter = intake.sorter();
    try {
      origins = intake.conclude(name, warnings);
      servers = Servers.of(origins);
    } catch (RuntimeException e) {
      sorter.close();
      throw e;
    }
  }

  /**
   * Whether a workload's log is one, by its first lines. A pipe cannot be looked into, and is not.
   */
  public static boolean isNamedBy(Setting workload) {
    LogOptions options = LogOptions.read(workload);
    if (options.firstRules()
        || options.namesColumns()
        || (options.format() != null
            && options.format() != LogFormat.SOLR
            && options.format() != LogFormat.SLOWLOG)) {
      return false;
    }
    TimedSyntax syntax = new TimedSyntax(options, new Times(options.times(), false));
    TimedLine unused = new TimedLine();
    for (Path file : workload.get("log").files()) {
      if (!Files.isRegularFile(file) || ParquetFile.is(file)) {
        return false;
      }
      try (TextFile text = TextFile.open(file)) {
        if (new Lines(text)
            .head().stream().anyMatch(line -> syntax.parse(line, unused).isTimed())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Its files, for messages. */
  public String name() {
    return name;
  }

  /** What kind of server wrote it. */
  public LogFormat format() {
    return isSlowLog() ? LogFormat.SLOWLOG : LogFormat.SOLR;
  }

  public boolean isSlowLog() {
    return origins.get(0).writer.isSlowLog();
  }

  public long lines() {
    return intake.count(TimedLine.Kind.values());
  }

  /** How many lines time a search, or a part of one. */
  public long requests() {
    return intake.requests();
  }

  /** See {@link Times#coarsest}. */
  public long step() {
    return times.coarsest();
  }

  public List<Origin> origins() {
    return origins;
  }

  public List<Servers.Server> servers() {
    return servers;
  }

  /** Gives every query, in no order, and warns if many seem to be missing. */
  public void replay(Sink sink) throws IOException {
    long[] counts = new long[2];
    scan(
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        trips -> {
          for (Trip trip : trips) {
            counts[trip.isHeaded() ? 0 : 1]++;
            if (trip.isHeaded()) {
              sink.add(trip);
            }
          }
        });
    String cause =
        isSlowLog()
            ? " have only their fetches' lines; set index.search.slowlog.threshold.query.trace to"
                + " 0ms"
            : " have only their shards' lines; add the logs of the other nodes";
    if (counts[0] == 0) {
      throw new BadInputException(name + ": all its searches" + cause);
    } else if (counts[1] > 2 + counts[0] / 20) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "%s: the load is too low, as %,d of %,d searches%s",
              name,
              counts[1],
              counts[0] + counts[1],
              cause));
    }
  }

  /**
   * Gives the queries of the lines between two times, in stretches of about equal numbers of lines.
   */
  public void scan(long from, long to, Stretches stretches) throws IOException {
    long count = (requests() + STRETCH_LINES - 1) / STRETCH_LINES;
    long size = (requests() + count - 1) / count;
    List<Request> batch = new ArrayList<>();
    sorter.mergeInto(
        (time, first, second) -> {
          Request request = new Request(time, first, second, origins);
          if (time >= from && time <= to && !isCopy(request, batch)) {
            batch.add(request);
          }
          if (batch.size() == size) {
            stretches.add(Matching.tripsOf(batch));
            batch.clear();
          }
        });
    if (!batch.isEmpty()) {
      stretches.add(Matching.tripsOf(batch));
    }
    if (copies > 0) {
      warnings.accept(
          String.format(Locale.ROOT, "%s: skipped %,d lines that stand twice", name, copies));
    }
  }

  /** Without an id, two queries can leave the same line by chance; but only in one place. */
  private boolean isCopy(Request request, List<Request> batch) {
    for (int i = batch.size() - 1;
        i >= Math.max(0, batch.size() - MOST_COMPARED) && batch.get(i).end == request.end;
        i--) {
      Request other = batch.get(i);
      boolean isApart = other.origin != request.origin;
      if (request.repeats(other)
          && (isApart || (request.isUnique && request.kind == TimedLine.Kind.OWN))) {
        if (++copies > 10 + requests() / 50) {
          throw new BadInputException(
              request.origin.place()
                  + ": the lines from here on overlap those from "
                  + other.origin.place()
                  + ", and would count twice; leave out the copy");
        }
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    sorter.close();
  }
}
