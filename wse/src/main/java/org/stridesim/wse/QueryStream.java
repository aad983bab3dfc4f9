package org.stridesim.wse;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Arrivals;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.lp.Outlet;
import org.stridesim.lp.Seekable;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.random.Zipf;
import org.stridesim.wse.internal.SearchPurpose;
import org.stridesim.wse.log.QueryLog;

/**
 * The queries of a run, in order. Their keys come from a log or a Zipf law, and their times from
 * the log or from a Poisson process.
 */
final class QueryStream<K extends Enum<K>> implements Seekable<K> {
  private static final long serialVersionUID = 1;

  /**
   * What a stream is made from.
   *
   * @param curve the Poisson rate; null to keep the log's times
   * @param zipf null if there is a log
   * @param speedup how many times faster than recorded a log's times are replayed
   */
  record Recipe<K extends Enum<K>>(
      Entrance<K> cluster,
      long count,
      RandomStream random,
      @Nullable RateCurve curve,
      @Nullable Zipf zipf,
      @Nullable QueryLog log,
      double speedup)
      implements Arrivals.Factory<K> {
    @Override
    public QueryStream<K> open() {
      return new QueryStream<>(this);
    }

    double lastArrival() {
      if (curve == null && log != null && count == log.queries()) {
        return log.span() / speedup;
      }
      QueryStream<K> preview = open();
      preview.skip(count - 1);
      return preview.time;
    }

    /** How many of the queries arrive, before the rate falls to 0 for good. */
    long arriving() {
      QueryStream<K> preview = open();
      while (preview.time < Double.POSITIVE_INFINITY) {
        preview.moveOn();
      }
      return preview.number;
    }
  }

  private final Recipe<K> recipe;
  private final RandomStream random;
  private final QueryLog.@Nullable Cursor cursor;
  private long number = -1;
  private double time;

  /** The time so far of a Poisson process of rate 1, which the rate curve stretches. */
  private double unitTime;

  /** Whether the LPs have already been told of the queries that were skipped. */
  private transient boolean isPrimed;

  private QueryStream(Recipe<K> recipe) {
    this.recipe = recipe;
    this.random = recipe.random().copy();
    this.cursor = recipe.log() == null ? null : recipe.log().cursor();
    moveOn();
  }

  @Override
  public double nextTime() {
    return time;
  }

  @Override
  public void sendNext(Outlet<K> outlet) {
    recipe.cluster().admit(outlet, time, number, key());
    moveOn();
  }

  @Override
  public long count() {
    return recipe.count();
  }

  @Override
  public void skip(long queries) {
    // The last two are timed, as rounding can put a time just before the one that precedes it.
    long untimed = Math.max(0, Math.min(queries - 2, recipe.count() - 1 - number));
    if (cursor != null) {
      cursor.skip(untimed);
    }
    for (long i = 1; recipe.curve() != null && i <= untimed; i++) {
      unitTime += random.select(SearchPurpose.GAP, number + i).exponential();
    }
    number += untimed;
    for (long timed = Math.min(2, queries); timed > 0; timed--) {
      moveOn();
    }
  }

  @Override
  public long elsewhere(IntPredicate isHere) {
    return recipe.cluster().elsewhere(number, isHere);
  }

  @Override
  public void prime(long queries, IntFunction<LogicalProcess<K>> processes) {
    Entrance.Memory priming = recipe.cluster().memory(processes);
    long first = number;
    for (long i = 0; i < queries; i++) {
      priming.ask(number, key());
      moveOn();
    }
    priming.finish(isPrimed ? 0 : first, number, random);
    isPrimed = true;
  }

  @Override
  public double held(LogicalProcess<K> process) {
    return recipe.cluster().held(process);
  }

  private long key() {
    Zipf zipf = recipe.zipf();
    return zipf != null ? drawnKey(zipf, random, number) : Objects.requireNonNull(cursor).key();
  }

  static long drawnKey(Zipf zipf, RandomStream random, long number) {
    return HashCommon.murmurHash3(
        (long) zipf.sample(random.select(SearchPurpose.POPULARITY, number)));
  }

  private void moveOn() {
    RateCurve curve = recipe.curve();
    if (++number >= recipe.count() || (cursor != null && !cursor.next())) {
      time = Double.POSITIVE_INFINITY;
    } else if (curve != null) {
      unitTime += random.select(SearchPurpose.GAP, number).exponential();
      time = Math.max(time, curve.timeOf(unitTime));
    } else {
      time = Objects.requireNonNull(cursor).time() / recipe.speedup();
    }
  }
}
