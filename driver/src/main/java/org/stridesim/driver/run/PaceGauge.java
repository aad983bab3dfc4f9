package org.stridesim.driver.run;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells how fast a run goes, once it has kept to one pace for long enough to extrapolate. */
final class PaceGauge {
  // A stretch is at least this long.
  private static final double SECONDS = 1;
  private static final int SUPERSTEPS = 16;

  /** The first stretches show the JIT compiler and a model that is being built. */
  private static final int UNJUDGED = 2;

  private static final int JUDGED = 3;

  /** A run whose pace rises by more over those has not settled, as when its window is widening. */
  private static final double MOST_RISE = 1.5;

  /**
   * Where a run stands, or the way between two such places.
   *
   * @param progress a share of the run's model time; NaN if its end is not known
   */
  record Reading(double seconds, double progress, long supersteps, long events) {
    Reading minus(Reading earlier) {
      return new Reading(
          seconds - earlier.seconds,
          progress - earlier.progress,
          supersteps - earlier.supersteps,
          events - earlier.events);
    }

    double speed() {
      return (Double.isNaN(progress) ? events : progress) / seconds;
    }
  }

  /**
   * What the fastest of the latest stretches promises.
   *
   * @param secondsLeft NaN if the run's end is not known
   */
  record Forecast(double secondsLeft, double eventsPerSecond) {}

  private final Deque<Reading> stretches = new ArrayDeque<>();
  private @Nullable Reading last;
  private int seen;

  /** Takes the next reading. The first may be of a run that was resumed, at any time and place. */
  Optional<Forecast> after(Reading now) {
    if (last == null) {
      last = now;
    }
    Reading stretch = now.minus(last);
    if (stretch.seconds() < SECONDS || stretch.supersteps() < SUPERSTEPS) {
      return Optional.empty();
    }
    last = now;
    stretches.add(stretch);
    if (stretches.size() > JUDGED) {
      stretches.removeFirst();
    }
    if (++seen < UNJUDGED + JUDGED) {
      return Optional.empty();
    }
    Reading fastest = stretches.stream().max(Comparator.comparing(Reading::speed)).orElseThrow();
    boolean settled =
        fastest.speed() > 0 && fastest.speed() <= MOST_RISE * stretches.getFirst().speed();
    return settled
        ? Optional.of(
            new Forecast(
                (1 - now.progress()) / fastest.speed(), fastest.events() / fastest.seconds()))
        : Optional.empty();
  }
}
