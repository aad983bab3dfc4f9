package org.stridesim.wse.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.ScratchFile;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.format.Row;
import org.stridesim.wse.log.storage.LongWriter;
import org.stridesim.wse.log.storage.TimeSorter;
import org.stridesim.wse.log.time.SummerTime;
import org.stridesim.wse.log.time.Times;
import org.stridesim.wse.log.timed.TimedLog;

/** Prepares a {@link QueryLog} from the files that a workload names. */
public final class LogFiles {
  private LogFiles() {}

  /**
   * Reads the files that a workload's {@code log} names, as its other keys or else their first
   * lines say. The result is usable until {@code scratch} is closed.
   */
  public static QueryLog prepare(Setting workload, Scratch scratch, Consumer<String> warnings) {
    return prepare(workload, scratch, warnings, TimeSorter.RUN_ROWS);
  }

  static QueryLog prepare(
      Setting workload, Scratch scratch, Consumer<String> warnings, int runRows) {
    return prepare(workload, scratch, warnings, runRows, null);
  }

  /**
   * As {@link #prepare}, but keys have {@link CollectionTags}; and if the log times its requests, a
   * query's time is when it began.
   */
  public static QueryLog ofCollections(
      Setting workload, Scratch scratch, Consumer<String> warnings) {
    CollectionTags tags = new CollectionTags();
    if (!TimedLog.isNamedBy(workload)) {
      return prepare(workload, scratch, warnings, TimeSorter.RUN_ROWS, tags);
    }
    ScratchFile file = scratch.newFile("queries.bin");
    try (TimedLog log =
            new TimedLog(
                workload.get("log").files(), LogOptions.read(workload), scratch, warnings);
        TimeSorter sorter = new TimeSorter(scratch, TimeSorter.RUN_ROWS);
        LongWriter out = new LongWriter(file)) {
      log.replay(
          search ->
              sorter.add(
                  Math.round(search.start()),
                  tags.tagged(search.key(), search.collection()),
                  Row.ALONE));
      QueryWriter writer = new QueryWriter(out, true);
      sorter.mergeInto(writer);
      return new QueryLog(file, log, writer, tags);
    } catch (IOException e) {
      throw QueryLog.cannotWrite(file, e);
    }
  }

  private static QueryLog prepare(
      Setting workload,
      Scratch scratch,
      Consumer<String> warnings,
      int runRows,
      @Nullable CollectionTags tags) {
    Setting log = workload.get("log");
    LogOptions options = LogOptions.read(workload);
    List<Path> sources = log.files();
    String name = sources.size() == 1 ? sources.get(0).toString() : log.path();
    ScratchFile file = scratch.newFile("queries.bin");
    try {
      Times times = new Times(options.times(), options.firstRules());
      SummerTime summerTime = new SummerTime();
      QueryLog whole;
      Searches searches;
      while (true) {
        try (TimeSorter sorter = new TimeSorter(scratch, runRows);
            LongWriter out = new LongWriter(file)) {
          QueryWriter untimed = new QueryWriter(out, false);
          searches = new Searches(options, times, summerTime, sorter, untimed, tags);
          Reading reading = new Reading(options, times, searches);
          for (Path source : sources) {
            reading.read(source);
          }
          searches.finish();
          boolean canRepeat = sources.stream().allMatch(Files::isRegularFile);
          if (times.guessedWrong() && canRepeat) {
            times = new Times(Times.Style.DAY_FIRST, options.firstRules());
            summerTime = new SummerTime();
            continue;
          } else if (summerTime.foundLate() && canRepeat) {
            summerTime.startAgain();
            continue;
          }
          reading.conclude(name, warnings);
          QueryWriter writer = reading.hasTimes() ? new QueryWriter(out, true) : untimed;
          sorter.mergeInto(writer);
          if (writer.queries() == 0) {
            throw log.error(name + " holds no queries" + mend(reading, searches, writer));
          }
          whole = new QueryLog(file, reading, searches, times, writer, tags);
          break;
        }
      }
      searches.warnings().forEach(warnings);
      return whole.hasTimes() && options.dropsStrays()
          ? whole.part(searches.strays().bodyOf(whole, name, warnings), scratch)
          : whole;
    } catch (IOException e) {
      throw QueryLog.cannotWrite(file, e);
    }
  }

  private static String mend(Reading reading, Searches searches, QueryWriter writer) {
    if (writer.dropped() == 0 && reading.others() > 0) {
      return ": " + searches.whyNone();
    }
    return (writer.dropped() > 0 ? " but empty ones and '-'" : "") + "; name a log that has some";
  }
}
