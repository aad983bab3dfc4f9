package org.stridesim.wse.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.format.LogFormat;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.format.Row;
import org.stridesim.wse.log.request.Address;
import org.stridesim.wse.log.request.QueryKey;
import org.stridesim.wse.log.storage.RowSink;
import org.stridesim.wse.log.time.StepsBack;
import org.stridesim.wse.log.time.SummerTime;
import org.stridesim.wse.log.time.Times;

/**
 * Makes searches of a log's rows, where that takes more than one row to tell: the lines of one
 * request, a clock that changes, and searches that are left out.
 */
final class Searches {
  private final LogOptions options;
  private final Times times;
  private final SummerTime summerTime;
  private final RowSink timed;
  private final RowSink untimed;
  private final @Nullable CollectionTags tags;
  private final Strays strays = new Strays();
  private final StepsBack stepsBack = new StepsBack();
  private final Copies copies = new Copies();
  private final Skips skips = new Skips();
  private final SplitSearches split =
      new SplitSearches(
          (time, key, qualifiers, file, line) ->
              pass(time, key, qualifiers, "", Row.ALONE, file, line));

  private Path file = Path.of("");
  private boolean isServers;
  private boolean hasTimes;
  private long searches;
  private long sharedQualifiers;
  private long cut;
  private String firstCut = "";
  private @Nullable String firstShard;

  Searches(
      LogOptions options,
      Times times,
      SummerTime summerTime,
      RowSink timed,
      RowSink untimed,
      @Nullable CollectionTags tags) {
    this.tags = tags;
    this.options = options;
    this.times = times;
    this.summerTime = summerTime;
    this.timed = timed;
    this.untimed = untimed;
  }

  void startFile(Path file, LogFormat format, boolean hasTimes) {
    this.file = file;
    this.hasTimes = hasTimes;
    isServers = format.isServers();
    summerTime.startFile(file);
    stepsBack.startFile();
    copies.startFile();
  }

  void take(Row.Kind kind, Row row, long line) throws IOException {
    Address request = row.request;
    switch (kind) {
      case QUERY -> {
        split.whole(row.id);
        // Rows that name their askers count once, wherever they stand.
        if (hasTimes && row.asker == Row.ALONE) {
          copies.add(row.time, row.key, file, line);
        }
        pass(
            timeOf(row, line),
            row.key,
            row.qualifiers(),
            row.qualifiers.collection(),
            row.asker,
            file,
            line);
        if (request != null) {
          skips.kept(request);
        }
        if (row.isCut && cut++ == 0) {
          firstCut = file + ":" + line;
        }
      }
      case TEXTLESS -> split.textless(row.id, timeOf(row, line), file, line);
      case SHARD -> {
        firstShard = firstShard == null ? file + ":" + line : firstShard;
        if (row.id != Row.NO_ID) {
          split.shard(row, file, line);
        }
      }
      case OTHER, UNREAD -> {
        split.whole(row.id);
        if (request != null) {
          skips.skipped(request, kind == Row.Kind.UNREAD, file, line);
        }
      }
      case FILLER, UNFINISHED, MALFORMED -> {}
    }
  }

  /** Passes on what has been waiting for more lines. */
  void finish() throws IOException {
    split.finish();
    summerTime.finish();
  }

  Strays strays() {
    return strays;
  }

  /** The qualifiers that every search has, and that so tell none apart; 0 if they differ. */
  long sharedQualifiers() {
    return sharedQualifiers;
  }

  /** Why a server's log has no search, and the mend. */
  String whyNone() {
    if (firstShard != null && skips.warning(0, options.parameter()) == null) {
      return "its requests are shards' parts in searches, as at "
          + firstShard
          + "; add the logs of the nodes that the clients ask";
    }
    return "no user's request has the parameter '"
        + options.parameter()
        + "'; name the right one in workload.parameter"
        + (isServers ? ". If searches are sent by POST, replay the search server's own log" : "");
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(summerTime.warnings());
    warnings.addAll(split.warnings());
    if (cut > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: the logger cut this search short (%,d in all). Those that agree up to the cut"
                  + " count as one query, which may raise the hit rate; raise %%maxLen in Solr's"
                  + " log4j2.xml",
              firstCut,
              cut));
    }
    Stream.of(copies.warning(), stepsBack.warning(), skips.warning(searches, options.parameter()))
        .filter(Objects::nonNull)
        .forEach(warnings::add);
    return warnings;
  }

  private long timeOf(Row row, long line) {
    if (!hasTimes) {
      return 0;
    }
    boolean mayChange = times.isLocal() && !options.firstRules();
    long time = mayChange ? summerTime.steady(row.time, line) : row.time;
    if (isServers || row.request != null) {
      stepsBack.add(time, file, line);
    }
    return time;
  }

  private void pass(
      long time, long key, long qualifiers, String collection, long asker, Path file, long line)
      throws IOException {
    if (key != QueryKey.DROPPED) {
      sharedQualifiers = searches++ == 0 || qualifiers == sharedQualifiers ? qualifiers : 0;
      strays.add(time, file, line);
    }
    long whole = tags == null ? key ^ qualifiers : tags.tagged(key ^ qualifiers, collection);
    (hasTimes ? timed : untimed).add(time, key == QueryKey.DROPPED ? key : whole, asker);
  }
}
