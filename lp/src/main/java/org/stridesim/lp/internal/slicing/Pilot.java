package org.stridesim.lp.internal.slicing;

import java.util.Optional;
import org.stridesim.lp.Seekable;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.kernel.Kernel;
import org.stridesim.lp.internal.population.Placement;
import org.stridesim.lp.internal.recording.Overlap;
import org.stridesim.lp.internal.run.Study;

/**
 * What the first moments of a run say of all of it. Nothing is timed, so it is the same every time.
 *
 * @param jobsInSystem how many arrive in one mean response time
 */
public record Pilot(long arrivals, double jobsInSystem) {
  private static final long FIRST_ARRIVALS = 1024;
  private static final long SAMPLED_ARRIVALS = 64;
  private static final double MOST_OF_THE_RUN = 0.005;

  /** Until so many mean response times have passed, the slower jobs are missing from that mean. */
  private static final double RESPONSES = 4;

  /** Why a run cannot be cut in time, if it cannot. */
  public static Optional<String> obstacle(Study study) {
    Definition model = study.definition();
    if (model.arrivals() == null || !(model.arrivals().open() instanceof Seekable)) {
      return Optional.of(
          "the workload of the model '" + study.model() + "' cannot be joined half-way");
    } else if (study.precision() != null || Double.isInfinite(study.measuredEnd())) {
      return Optional.of("the run's length is not known beforehand");
    } else if (Double.isFinite(model.end())
        || model.groups().stream().anyMatch(group -> group.start() != null)) {
      return Optional.of("the model starts or ends by itself, and not with its arrivals");
    } else if (model.measures().stream().noneMatch(Overlap::keeps)) {
      return Optional.of("the model has no response time by which to check where slices meet");
    }
    return Optional.empty();
  }

  /** How many arrivals a run has that has no obstacle. */
  public static long arrivalsOf(Study study) {
    return Bookmarks.start(study.definition()).count();
  }

  /** The cost of such a run in events that are not combined, by that of its first few jobs. */
  public static double effortOf(Study study) {
    Kernel kernel = new Kernel(study.definition(), new Placement.RoundRobin(1), 0);
    Seekable<?> ahead = Bookmarks.start(study.definition());
    long last = Math.min(SAMPLED_ARRIVALS, ahead.count());
    ahead.skip(last);
    // Jobs that arrive together cannot be parted, so the sample takes them all.
    Bookmarks.Cut sampled = Bookmarks.cutAfter(ahead, last);
    Stepper.runUntil(sampled.time(), kernel, reached -> {});
    kernel.feedFrom(null);
    Stepper.runUntil(Double.POSITIVE_INFINITY, kernel, reached -> {});
    return kernel.effort() * (double) ahead.count() / (double) Math.max(1, sampled.number());
  }

  /** Runs the first moments of a run that has no obstacle. */
  public static Pilot fly(Study study) {
    Kernel kernel = new Kernel(study.definition(), new Placement.RoundRobin(1), 0);
    Seekable<?> ahead = Bookmarks.start(study.definition());
    long all = ahead.count();
    long done = 0;
    double response = 0;
    for (boolean goesOn = all > 1; goesOn; ) {
      long more = Math.min(Math.max(FIRST_ARRIVALS, done / 2), all - 1 - done);
      ahead.skip(more);
      done += more;
      double time = ahead.nextTime();
      kernel.recorder().openSlice(0, time, false);
      Stepper.runUntil(time, kernel, reached -> {});
      double seen = kernel.recorder().closeSlice().meanResponse();
      response = Double.isNaN(seen) ? time : seen;
      goesOn = time < RESPONSES * response && (double) done < MOST_OF_THE_RUN * (double) all;
    }
    return new Pilot(all, response == 0 ? 0 : response * (double) all / study.measuredEnd());
  }
}
