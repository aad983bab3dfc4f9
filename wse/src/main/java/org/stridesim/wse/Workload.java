package org.stridesim.wse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.Description;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.random.Zipf;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.QueryLog;

/** A scenario's {@code workload}: which queries arrive, and when. */
public final class Workload {
  /** Beyond this many queries, the expected time of the last is as good as the drawn one. */
  private static final long MOST_TO_PREVIEW = 50_000_000;

  private static final long MOST_QUERIES = 1L << 40;

  /** The length that the trace rate is chosen for, in a run that ends when it is precise. */
  private static final long NOMINAL_QUERIES = 10_000_000;

  private final Setting workload;
  private final Setting queries;
  private final Setting rate;
  private final Setting popularity;
  private final Setting log;
  private final Setting speedup;
  private final Setting spread;
  private final @Nullable RateCurve curve;
  private final @Nullable Zipf zipf;

  /** Reads and checks the keys, but not yet the log. */
  public Workload(Setting workload) {
    this.workload = workload;
    queries = workload.get("queries");
    rate = workload.get("rate");
    popularity = workload.get("popularity");
    log = workload.get("log");
    speedup = workload.get("speedup");
    spread = workload.get("spread");
    if (log.isPresent()) {
      refuse(popularity, "a log has its own popularity; remove this key or 'log'");
      QueryLog.check(workload);
      zipf = null;
    } else {
      for (String key :
          List.of("format", "columns", "parameter", "filters", "times", "spread", "rules")) {
        refuse(workload.get(key), "applies only to a 'log'; remove it");
      }
      refuse(speedup, "applies only to a 'log'; remove it, or raise 'rate'");
      zipf = readZipf();
    }
    curve = rate.isPresent() || !log.isPresent() ? RateShapes.read(rate) : null;
    if (curve != null) {
      refuse(speedup, "'rate' already sets the times; remove one of the two");
      refuse(spread, "'rate' already sets the times; remove one of the two");
    }
  }

  private Zipf readZipf() {
    Setting exponent = popularity.get("zipf");
    int distinct = popularity.get("distinct").count(1);
    if (exponent.number() < 0) {
      throw exponent.error("must be 0 (all queries equally popular) or more");
    }
    return new Zipf(distinct, exponent.number());
  }

  private static void refuse(Setting setting, String reason) {
    if (setting.isPresent()) {
      throw setting.error(reason);
    }
  }

  /**
   * The queries that a model is given.
   *
   * @param count how many there will be
   * @param seconds when the last arrives; infinite if that is not known
   * @param zipf null if there is a log
   */
  public record Fed(long count, double seconds, @Nullable QueryLog log, @Nullable Zipf zipf) {
    /** The keys of so many queries like these, to stand for those before the run: a log's last. */
    public long[] likeKeys(int most, RandomStream random) {
      long[] keys = new long[log == null ? most : (int) Math.min(most, count)];
      if (zipf != null) {
        Arrays.setAll(keys, i -> QueryStream.drawnKey(zipf, random, MOST_QUERIES + i));
      } else {
        QueryLog.Cursor cursor = Objects.requireNonNull(log).cursor();
        cursor.skip(count - keys.length);
        for (int i = 0; i < keys.length && cursor.next(); i++) {
          keys[i] = cursor.key();
        }
      }
      return keys;
    }
  }

  /**
   * Gives the blueprint its arrivals.
   *
   * @param stopsAtPrecision whether the run has another way to end than running out of queries
   * @param reader how the model has a log read
   */
  public <K extends Enum<K>> Fed feed(
      Entrance<K> cluster,
      boolean stopsAtPrecision,
      QueryLog.Reader reader,
      Blueprint<K> blueprint) {
    boolean fallsSilent = curve != null && Double.isFinite(curve.total());
    if (stopsAtPrecision && zipf != null && !queries.isPresent() && !fallsSilent) {
      blueprint.arrivals(
          new QueryStream.Recipe<>(
              cluster, MOST_QUERIES, blueprint.random(), curve, zipf, null, 1));
      return new Fed(NOMINAL_QUERIES, Double.POSITIVE_INFINITY, null, zipf);
    }
    boolean needsCount = zipf != null && !fallsSilent;
    long asked = needsCount || queries.isPresent() ? queries.wholeNumber(1, MOST_QUERIES) : -1;
    double factor = curve == null ? speedup.orElse("1").number() : 1;
    if (factor <= 0) {
      throw speedup.error("must be above 0");
    }
    QueryLog replayed = zipf == null ? readLog(reader, blueprint) : null;
    long count = asked < 0 ? MOST_QUERIES : asked;
    if (replayed != null) {
      count = countFrom(replayed, asked, blueprint);
    }
    if (curve != null && fallsSilent) {
      count =
          countBeforeSilence(
              new QueryStream.Recipe<>(
                  cluster, count, blueprint.random(), curve, zipf, replayed, 1),
              curve.total(),
              blueprint);
    }
    QueryStream.Recipe<K> recipe =
        new QueryStream.Recipe<>(cluster, count, blueprint.random(), curve, zipf, replayed, factor);
    blueprint.arrivals(recipe);
    double seconds =
        curve != null && count > MOST_TO_PREVIEW
            ? curve.timeOf((double) count)
            : recipe.lastArrival();
    blueprint.measureUntil(seconds);
    return new Fed(count, seconds, replayed, zipf);
  }

  /** How many queries to send, where the rate ends at 0 after so many are expected. */
  private long countBeforeSilence(
      QueryStream.Recipe<?> wanted, double expected, Blueprint<?> blueprint) {
    // A Poisson count does not fall ten standard deviations short.
    if (wanted.count() < expected - 10 * Math.sqrt(expected)) {
      return wanted.count();
    } else if (expected > MOST_TO_PREVIEW) {
      throw rate.error(
          String.format(
              Locale.ROOT,
              "ends at 0 after about %,.0f queries; set 'queries' to 1%% less than that",
              expected));
    }
    long arriving = wanted.arriving();
    String shortfall =
        String.format(Locale.ROOT, "ends at 0 when only %,d queries have arrived", arriving);
    if (arriving == 0) {
      throw rate.error("ends at 0 before any query has arrived; raise it, or lengthen a spell");
    } else if (arriving < wanted.count() && queries.isPresent()) {
      throw queries.error(
          "is never reached, as the rate "
              + shortfall
              + "; remove this key to run all that arrive, or end with a rate above 0");
    } else if (arriving < wanted.count() && log.isPresent()) {
      blueprint.warn("'workload.rate' " + shortfall + ", so the rest of the log is left out");
    }
    return arriving;
  }

  private QueryLog readLog(QueryLog.Reader reader, Blueprint<?> blueprint) {
    QueryLog replayed = reader.read(workload, blueprint.scratch(), blueprint::warn);
    if (curve == null && !replayed.hasTimes()) {
      throw log.error(
          "this log has no times; add a rate, such as 'rate: 100/s', or name their column in"
              + " workload.columns.time");
    }
    blueprint.note(
        String.format(
            Locale.ROOT,
            "log: %s format, %,d queries, %,d empty ones dropped%s",
            replayed.format(),
            replayed.queries(),
            replayed.dropped(),
            replayed.others() == 0
                ? ""
                : String.format(Locale.ROOT, ", %,d other lines skipped", replayed.others())));
    if (!replayed.qualifiers().isEmpty()) {
      blueprint.note("log: searches with one text are told apart by " + replayed.qualifiers());
    }
    return curve != null
        ? replayed
        : replayed.spread(
            workload, blueprint.random(), blueprint.scratch(), blueprint::note, blueprint::warn);
  }

  private long countFrom(QueryLog replayed, long asked, Blueprint<?> blueprint) {
    if (asked > replayed.queries()) {
      blueprint.warn(
          "'workload.queries' is " + asked + ", but the log ends after " + replayed.queries());
    }
    return asked < 0 ? replayed.queries() : Math.min(asked, replayed.queries());
  }

  /** Says that a log's speed-up carries the load, unless a rate does. */
  public static void describe(Setting workload, Description description) {

    description.factor(workload.get("speedup"));
    if (workload.get("log").isPresent() && !workload.get("rate").isPresent()) {
      description.load(workload.get("speedup"));
    }
  }
}
