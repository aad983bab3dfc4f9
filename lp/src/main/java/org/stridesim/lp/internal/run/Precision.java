package org.stridesim.lp.internal.run;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.statistics.Estimates;
import org.stridesim.lp.internal.statistics.Measure;
import org.stridesim.lp.internal.statistics.Ratio;

/**
 * When a run has gone on for long enough.
 *
 * @param halfWidth the widest that an interval may be on either side, as a share of its value
 * @param enoughSamples after this many samples a measure is taken as it is, precise or not
 * @param watched the measures that must be this precise
 */
public record Precision(
    double halfWidth, double confidence, long enoughSamples, List<Measure> watched)
    implements Serializable {
  /** Intervals from fewer events than this are too often narrow by chance. */
  static final long FEWEST_EVENTS = 200_000;

  /** Where a model sets no limit of its own, so that every run ends. */
  static final long MOST_SAMPLES = 200_000_000;

  /** A cold cache can overload a service for a while, and for longer in a larger model. */
  private static final long PATIENCE_EVENTS = 4_000_000;

  private static final long PATIENCE_EVENTS_PER_LP = 10_000;

  /** Up to this load a system may be a saturated closed one, which has a steady state. */
  private static final double PLAIN_OVERLOAD = 1.1;

  /**
   * What to watch if the model does not say: its latencies, or else its means, or else its rates
   * and levels. A share of rare events would take far longer than the figures that users ask about.
   */
  static List<Measure> headlines(List<Measure> measures) {
    return Stream.<Predicate<Measure.Type>>of(
            type -> type == Measure.Type.LATENCY, Measure.Type::isTally, type -> !type.isWholeRun())
        .map(test -> measures.stream().filter(measure -> test.test(measure.type())).toList())
        .filter(chosen -> !chosen.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The time of the next check. A fixed schedule makes a run stop at one place every time. */
  static double nextCheck(double time) {
    double step = Math.scalb(1.0, Math.max(-20, Math.getExponent(time)) - 1);
    return Kernel.edgeAfter(time, step);
  }

  /** The watched measures that are not yet precise enough. One that never occurs is let be. */
  List<Measure> lacking(Estimates estimates) {
    return watched.stream()
        .filter(
            measure -> {
              Ratio mean = estimates.batches(measure).mean();
              return mean.batches() > 0
                  && !(mean.estimate(measure.label(), confidence).halfWidth()
                      <= halfWidth * Math.abs(mean.value()));
            })
        .toList();
  }

  /** Whether these measures have had all the samples that they are to be given. */
  boolean givesUpOn(List<Measure> lacking, Estimates estimates, long events) {
    // A rare measure might never have enough.
    return events / 20 >= enoughSamples
        || (lacking.isEmpty() ? watched : lacking)
            .stream().allMatch(measure -> estimates.samples(measure) >= enoughSamples);
  }

  /** Whether the system is overloaded, and has not recovered in the time that it was given. */
  boolean diverges(Strain strain, Estimates estimates, long events, int processes) {
    return strain.isOverload()
        && events >= Math.max(PATIENCE_EVENTS, PATIENCE_EVENTS_PER_LP * processes)
        && (strain.peak() > PLAIN_OVERLOAD
            || watched.stream().anyMatch(measure -> estimates.batches(measure).isRising()));
  }

  /** What to tell the user if the run ended before it was precise enough. */
  Optional<String> warning(Estimates estimates) {
    List<Measure> lacking = halfWidth == 0 ? List.of() : lacking(estimates);
    return lacking.stream()
        .findFirst()
        .map(
            first ->
                String.format(
                    Locale.ROOT,
                    "the run ended before %s of %s%s reached a precision of %.3g%%; its interval"
                        + " shows what was reached",
                    first.name(),
                    first.label().scope(),
                    lacking.size() > 1 ? " and " + (lacking.size() - 1) + " more" : "",
                    100 * halfWidth));
  }
}
