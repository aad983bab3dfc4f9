package org.stridesim.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stridesim.lp.internal.run.Trials;
import org.stridesim.lp.internal.run.Trials.Signal;

class StationTest {
  @Test
  void jobsInOrderFollowTheTextbookRecursion() {
    double[][] jobs = {{0, 4}, {1, 2}, {2, 3}, {2.5, 1}, {9, 1}};
    assertThat(finishes(1, jobs)).containsExactly(4, 6, 9, 10, 11);
    assertThat(finishes(2, jobs)).containsExactly(4, 3, 6, 5, 10);
  }

  @Test
  void aLateJobWaitsOnlyForEarlierArrivalsAndPushesLaterOnesBack() {
    // The third job slots in from 3 to 7, which moves the second from 5-7 to 7-9.
    assertThat(finishes(1, new double[][] {{1, 2}, {5, 2}, {2, 4}, {6, 1}}))
        .containsExactly(3, 7, 7, 10);
  }

  @Property(tries = 100, seed = "7")
  void eachJobIsServedAsIfAllJobsSoFarHadComeInOrder(
      @ForAll @IntRange(min = 1, max = 5) int servers, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] jobs = new double[60][];
    // The fourth job is three places late, from which the station learns to remember all.
    Arrays.setAll(
        jobs,
        i ->
            new double[] {
              i < 4 ? 1 + (i + 1) % 4 : random.nextInt(1, 60), random.nextInt(2 * servers)
            });
    double[] expected = new double[jobs.length];
    Arrays.setAll(expected, i -> finishInOrder(servers, Arrays.copyOf(jobs, i + 1)));
    assertThat(finishes(servers, jobs)).isEqualTo(expected);
  }

  /** The finish of the last of some jobs, by sorting them and keeping a heap of servers. */
  private static double finishInOrder(int servers, double[][] jobs) {
    double[] last = jobs[jobs.length - 1];
    Arrays.sort(jobs, Comparator.comparingDouble(job -> job[0]));
    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(servers, 0.0));
    for (int i = 0; ; i++) {
      double finish = Math.max(jobs[i][0], free.remove()) + jobs[i][1];
      if (jobs[i] == last) {
        return finish;
      }
      free.add(finish);
    }
  }

  /** Books (arrival, work) pairs at time 0, so that all are after the horizon. */
  private static double[] finishes(int servers, double[][] jobs) {
    double[] finishes = new double[jobs.length];
    Trials.sequentially(
        Trials.model(
            blueprint -> {
              Group one = blueprint.group("station", 1, 1);
              Station station = new Station(blueprint.utilization(one, servers));
              blueprint.startWith(one, Signal.START);
              blueprint.populate(
                  one,
                  key ->
                      (event, context) ->
                          Arrays.setAll(
                              finishes, i -> station.serve(context, jobs[i][0], jobs[i][1])));
            }));
    return finishes;
  }
}
