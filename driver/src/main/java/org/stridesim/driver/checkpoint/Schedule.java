package org.stridesim.driver.checkpoint;

import org.stridesim.lp.scenario.Setting;

/**
 * When checkpoints are taken, in wall time.
 *
 * @param interval the seconds between two; infinite for none, and NaN to go by what they cost
 */
public record Schedule(double interval) {
  /** Losing less work than this is not worth guarding against. */
  private static final double SHORTEST_SECONDS = 10;

  private static final double COST_SHARE = 0.04;

  // A long run takes fewer, and risks at most this share of its work, or this many seconds.
  private static final double RISKED_SHARE = 0.05;
  private static final double RISKED_SECONDS = 600;

  /** Reads {@code auto}, {@code off} or a duration. */
  public static Schedule of(Setting setting) {
    if (!setting.isPresent() || setting.is("auto")) {
      return new Schedule(Double.NaN);
    } else if (setting.is("off")) {
      return new Schedule(Double.POSITIVE_INFINITY);
    } else if (setting.text().matches("\\p{L}.*")) {
      throw setting.error("must be a duration of wall time (such as 5min), auto or off");
    }
    return new Schedule(setting.duration());
  }

  /** Whether none is ever taken. */
  public boolean isOff() {
    return Double.isInfinite(interval);
  }

  /**
   * Whether it is time for one. All but the last argument are in seconds.
   *
   * @param unsaved how long the run has gone on since the last
   * @param cost what the last one took
   * @param progress the share of the run that is done; NaN if not known
   */
  boolean isDue(double unsaved, double cost, double elapsed, double progress) {
    if (!Double.isNaN(interval)) {
      return unsaved >= interval;
    }
    double risked = Math.min(RISKED_SECONDS, RISKED_SHARE * elapsed);
    boolean nearlyDone = progress < 1 && elapsed * (1 - progress) < progress * SHORTEST_SECONDS / 2;
    return !nearlyDone
        && unsaved >= Math.max(Math.max(SHORTEST_SECONDS, risked), cost / COST_SHARE);
  }
}
