package org.stridesim.wse.log.timed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.TextFile;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.format.TimedSyntax;
import org.stridesim.wse.log.storage.TimeSorter;
import org.stridesim.wse.log.time.SummerTime;
import org.stridesim.wse.log.time.Times;

/**
 * One pass over the files of a timed log: passes on their requests, and accounts for the other
 * lines.
 */
final class Intake {
  private static final int MOST_FAULTY_PERCENT = 10;

  /** So many lines may all fall on whole seconds though the logger writes milliseconds. */
  private static final int MOST_ROUND_BY_CHANCE = 10;

  /** A core's time goes back by no more milliseconds than this while its log is in order. */
  private static final long DISORDER = 5000;

  private final Times times;
  private final LogOptions options;
  private final TimeSorter sorter;
  private final SummerTime summerTime;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<TimedLine.Kind, Long> counts = new EnumMap<>(TimedLine.Kind.class);
  private final Map<TimedLine.Kind, String> firstFaults = new EnumMap<>(TimedLine.Kind.class);
  private final Set<String> distributed = new HashSet<>();
  private final List<Path> idle = new ArrayList<>();
  private boolean hasMillis;

  private Intake(LogOptions options, Times times, SummerTime summerTime, TimeSorter sorter) {
    this.summerTime = summerTime;
    this.options = options;
    this.times = times;
    this.sorter = sorter;
  }

  /** Reads the files, and again if a change of summer time moves lines that were read before it. */
  static Intake of(List<Path> files, LogOptions options, Times times, Scratch scratch)
      throws IOException {
    SummerTime summerTime = new SummerTime();
    while (true) {
      TimeSorter sorter = new TimeSorter(scratch, TimeSorter.RUN_ROWS);
      try {
        Intake intake = new Intake(options, times, summerTime, sorter);
        for (Path file : files) {
          intake.read(file);
        }
        summerTime.finish();
        if (!summerTime.foundLate() || !files.stream().allMatch(Files::isRegularFile)) {
          return intake;
        }
      } catch (IOException | RuntimeException e) {
        sorter.close();
        throw e;
      }
      sorter.close();
      summerTime.startAgain();
    }
  }

  /** Holds the requests, and is the caller's to close. */
  TimeSorter sorter() {
    return sorter;
  }

  private void read(Path file) throws IOException {
    TimedSyntax syntax = new TimedSyntax(options, times);
    TimedLine timed = new TimedLine();
    Map<TimedLine.Writer, Integer> current = new HashMap<>();
    summerTime.startFile(file);
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        TimedLine.Kind kind = syntax.parse(line, timed);
        counts.merge(kind, 1L, Long::sum);
        switch (kind) {
          case OWN, SEARCH, FETCH -> take(timed, kind, current, file, text.lineNumber());
          case UNTIMED ->
              firstFaults.putIfAbsent(
                  kind,
                  file
                      + ":"
                      + text.lineNumber()
                      + ": the search has no QTime, as when the logger cuts a long line (raise"
                      + " %maxLen in log4j2.xml) or a terminal wraps it");
          case MALFORMED ->
              firstFaults.putIfAbsent(kind, file + ":" + text.lineNumber() + ": " + timed.fault);
          case SLOW, OTHER -> {}
        }
      }
    }
    if (current.isEmpty()) {
      idle.add(file);
    }
  }

  private void take(
      TimedLine timed,
      TimedLine.Kind kind,
      Map<TimedLine.Writer, Integer> current,
      Path file,
      long line)
      throws IOException {
    timed.time = times.isLocal() ? summerTime.steady(timed.time, line) : timed.time;
    hasMillis |= timed.time % 1000 != 0;
    Integer number = current.get(timed.writer);
    if (number == null || timed.time < origins.get(number).previous - DISORDER) {
      if (origins.size() == Request.MOST_ORIGINS) {
        throw new BadInputException(
            file
                + ":"
                + line
                + ": the lines are in no order of time; use the files as the servers wrote them");
      }
      number = origins.size();
      origins.add(new Origin(file, line, timed.writer, timed.time));
      current.put(timed.writer, number);
    }
    origins.get(number).add(timed);
    if (kind != TimedLine.Kind.OWN) {
      distributed.add(timed.writer.collection());
    }
    sorter.add(timed.time, Request.firstWord(timed), Request.secondWord(timed, kind, number));
  }

  long count(TimedLine.Kind... kinds) {
    return Stream.of(kinds).mapToLong(kind -> counts.getOrDefault(kind, 0L)).sum();
  }

  long requests() {
    return count(TimedLine.Kind.OWN, TimedLine.Kind.SEARCH, TimedLine.Kind.FETCH);
  }

  /** Fails if the log as a whole cannot be trusted, and else gives the warnings and the origins. */
  List<Origin> conclude(String name, Consumer<String> warnings) {
    long all = requests() + count(TimedLine.Kind.UNTIMED, TimedLine.Kind.MALFORMED);
    firstFaults.forEach(
        (kind, fault) -> {
          String share = String.format(Locale.ROOT, "%,d of %,d requests", count(kind), all);
          if (100 * count(kind) > MOST_FAULTY_PERCENT * all) {
            throw new BadInputException(
                fault
                    + ". That holds for "
                    + share
                    + ", over "
                    + MOST_FAULTY_PERCENT
                    + "%; use the log as the server wrote it");
          }
          warnings.accept(fault + ". Skipped for such causes: " + share);
        });
    if (origins.isEmpty()) {
      throw new BadInputException(name + ": " + whyNone());
    } else if (times.ambiguity() != null) {
      throw new BadInputException(name + ": " + times.ambiguity());
    } else if (!hasMillis && requests() > MOST_ROUND_BY_CHANCE) {
      throw new BadInputException(
          origins.get(0).place()
              + ": times are in whole seconds, which cannot show which requests ran together; have"
              + " the logger write milliseconds, as in %d{yyyy-MM-dd HH:mm:ss.SSS}");
    }
    if (!idle.isEmpty()) {
      warnings.accept(
          idle.get(0)
              + (idle.size() > 1 ? " and " + (idle.size() - 1) + " more" : "")
              + ": skipped, for having no timed search");
    }
    summerTime.warnings().forEach(warnings);
    origins.forEach(
        origin -> origin.hasShardLines = distributed.contains(origin.writer.collection()));
    return origins;
  }

  private String whyNone() {
    return count(TimedLine.Kind.SLOW) > 0
        ? "has only the requests that were over slowQueryThresholdMillis, which hides the fast ones"
            + " and so most of the load; use solr.log, with the logger"
            + " org.apache.solr.core.SolrCore.Request at INFO"
        : "has no timings of searches; name Solr's request log (lines with params={...} and"
            + " QTime=), or the search slow log of OpenSearch or Elasticsearch (lines with"
            + " took_millis)";
  }
}
