package org.stridesim.wse.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/**
 * Gives durations that were rounded down to a millisecond a likely fraction again. Half a
 * millisecond is right only on a flat stretch of their distribution, and many shard requests take
 * about one.
 */
final class Unrounding {
  /** From here on, a fraction is uniform. */
  private static final int BINS = 8;

  private static final int STEPS = 20;
  private static final int FEWEST = 50;
  private static final double[] SHAPES = {1, 1.25, 1.5, 2, 2.5, 3, 4, 6, 8, 12, 16};

  private Unrounding() {}

  /** Moves the start of each such request. */
  static void apply(List<Trip> trips, SplittableRandom random) {
    Map<String, List<Request>> alike = new TreeMap<>();
    for (Trip trip : trips) {
      trip.requests()
          .filter(request -> request.origin.writer().isRounded())
          .forEach(
              request ->
                  alike
                      .computeIfAbsent(
                          request.kind + trip.collection(), unseen -> new ArrayList<>())
                      .add(request));
    }
    for (List<Request> requests : alike.values()) {
      long[] counts = new long[BINS + 2];
      requests.forEach(request -> counts[(int) Math.min(BINS + 1, request.logged)]++);
      double[][] shapes =
          IntStream.range(0, BINS).mapToObj(bin -> within(bin, counts)).toArray(double[][]::new);
      for (Request request : requests) {
        double fraction = random.nextDouble();
        if (request.logged < BINS) {
          int found = Arrays.binarySearch(shapes[(int) request.logged], fraction);
          fraction =
              (Math.min(STEPS - 1, found < 0 ? -found - 1 : found) + random.nextDouble()) / STEPS;
        }
        request.start = request.end - request.logged - fraction;
      }
    }
  }

  /**
   * The distribution function within a bin, from the gamma density that best fits three bins there.
   */
  static double[] within(int bin, long[] counts) {
    int first = Math.max(0, bin - 1);
    double[] best = density(first, 1, 0);
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0;
        i < SHAPES.length && counts[first] + counts[first + 1] + counts[first + 2] >= FEWEST;
        i++) {
      // Without this bound, a log of nothing but zeros would make its requests free.
      for (double slope = -3; slope <= 3; slope += 0.05) {
        double[] density = density(first, SHAPES[i], slope + (SHAPES[i] - 1) / (first + 1));
        double likelihood = 0;
        for (int near = 0; near < 3; near++) {
          likelihood +=
              counts[first + near]
                  * Math.log(Arrays.stream(density, near * STEPS, (near + 1) * STEPS).sum());
        }
        if (likelihood > most + 1) {
          most = likelihood;
          best = density;
        }
      }
    }
    double[] own = Arrays.copyOfRange(best, (bin - first) * STEPS, (bin - first + 1) * STEPS);
    for (int step = 1; step < STEPS; step++) {
      own[step] += own[step - 1];
    }
    return Arrays.stream(own).map(sum -> sum / own[STEPS - 1]).toArray();
  }

  private static double[] density(int first, double shape, double rate) {
    double[] density = new double[3 * STEPS];
    double total = 0;
    for (int step = 0; step < density.length; step++) {
      double at = first + (step + 0.5) / STEPS;
      density[step] = Math.exp((shape - 1) * Math.log(at) - rate * at);
      total += density[step];
    }
    for (int step = 0; step < density.length; step++) {
      density[step] /= total;
    }
    return density;
  }
}
