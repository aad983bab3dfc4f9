package org.stridesim.wse;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Blueprint;
import org.stridesim.lp.random.Zipf;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.QueryLog;

/** A scenario's {@code workload}: which queries arrive, and when. */
final class Workload {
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
  private final @Nullable RateCurve curve;
  private final @Nullable Zipf zipf;

  /** Reads and checks the keys, but not yet the log. */
  Workload(Setting workload) {
    this.workload = workload;
    queries = workload.get("queries");
    rate = workload.get("rate");
    popularity = workload.get("popularity");
    log = workload.get("log");
    speedup = workload.get("speedup");
    if (log.isPresent()) {
      refuse(popularity, "a log has its own popularity; remove this key or 'log'");
      QueryLog.check(workload);
      zipf = null;
    } else {
      for (String key : List.of("format", "columns", "parameter", "times")) {
        refuse(workload.get(key), "applies only to a 'log'; remove it");
      }
      refuse(speedup, "applies only to a 'log'; remove it, or raise 'rate'");
      zipf = readZipf();
    }
    curve = rate.isPresent() || !log.isPresent() ? RateShapes.read(rate) : null;
    if (curve != null) {
      refuse(speedup, "'rate' already sets the times; remove one of the two");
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
   * Gives the blueprint its arrivals, and returns how many there will be.
   *
   * @param stopsAtPrecision whether the run has another way to end than running out of queries
   */
  long feed(Cluster cluster, boolean stopsAtPrecision, Blueprint<Step> blueprint) {
    if (stopsAtPrecision && zipf != null && !queries.isPresent()) {
      blueprint.arrivals(
          new QueryStream.Recipe(cluster, MOST_QUERIES, blueprint.random(), curve, zipf, null, 1));
      return NOMINAL_QUERIES;
    }
    long asked = zipf != null || queries.isPresent() ? queries.wholeNumber(1, MOST_QUERIES) : -1;
    double factor = curve == null ? speedup.orElse("1").number() : 1;
    if (factor <= 0) {
      throw speedup.error("must be above 0");
    }
    QueryLog replayed = zipf == null ? readLog(blueprint) : null;
    long count = replayed == null ? asked : countFrom(replayed, asked, blueprint);
    QueryStream.Recipe recipe =
        new QueryStream.Recipe(cluster, count, blueprint.random(), curve, zipf, replayed, factor);
    blueprint.arrivals(recipe);
    blueprint.measureUntil(
        curve != null && count > MOST_TO_PREVIEW
            ? curve.timeOf((double) count)
            : recipe.lastArrival());
    return count;
  }

  private QueryLog readLog(Blueprint<Step> blueprint) {
    QueryLog replayed = QueryLog.prepare(workload, blueprint.scratch(), blueprint::warn);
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
    return replayed;
  }

  private long countFrom(QueryLog replayed, long asked, Blueprint<Step> blueprint) {
    if (asked > replayed.queries()) {
      blueprint.warn(
          "'workload.queries' is " + asked + ", but the log ends after " + replayed.queries());
    }
    return asked < 0 ? replayed.queries() : Math.min(asked, replayed.queries());
  }
}
