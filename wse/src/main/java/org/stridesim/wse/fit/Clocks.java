package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.time.Times;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/** Sets the hosts' clocks by each other. The shards of one query are asked at the same time. */
final class Clocks {
  private static final int FEWEST_PAIRS = 20;

  // In milliseconds.
  private static final double WORTH_TELLING = 10;
  private static final double MOST = 500;

  private Clocks() {}

  /** Moves every request to the first host's clock, or refuses clocks that are far apart. */
  static void align(List<Trip> trips, Machines machines, Remarks remarks) {
    Map<Integer, Map<Integer, DoubleArrayList>> leads = new TreeMap<>();
    for (Trip trip : trips) {
      List<Request> searches = trip.parts(TimedLine.Kind.SEARCH);
      // The earliest of them would always seem to be ahead.
      Request base =
          searches.size() > 1
              ? Collections.min(searches, Comparator.comparing(Request::shard))
              : trip.own();
      for (Request other : searches) {
        if (base != null && machines.hostOf(other) != machines.hostOf(base)) {
          note(leads, machines.hostOf(base), machines.hostOf(other), other.start - base.start);
          note(leads, machines.hostOf(other), machines.hostOf(base), base.start - other.start);
        }
      }
    }
    double[] ahead = offsets(leads, machines.count);
    Comparator<Integer> byClock = Comparator.comparingDouble(host -> ahead[host]);
    int fast = IntStream.range(0, ahead.length).boxed().max(byClock).orElseThrow();
    int slow = IntStream.range(0, ahead.length).boxed().min(byClock).orElseThrow();
    double apart = ahead[fast] - ahead[slow];
    String finding =
        machines.nameOf(fast)
            + ": its clock is "
            + Times.spell(Math.round(apart))
            + " ahead of that of "
            + machines.nameOf(slow);
    if (apart > MOST) {
      throw new BadInputException(
          finding
              + ", so the clocks disagree on which requests ran together; synchronise them, give"
              + " them one time zone, and record again");
    } else if (apart > WORTH_TELLING
        && remarks.warnings().stream().noneMatch(said -> said.contains(": its clock is "))) {
      remarks.warn(
          finding
              + ". That is corrected for, but clocks that disagree may also drift; synchronise"
              + " them");
    }
    for (Trip trip : trips) {
      trip.requests()
          .forEach(
              request -> {
                request.start -= ahead[machines.hostOf(request)];
                request.end -= ahead[machines.hostOf(request)];
              });
    }
  }

  private static void note(
      Map<Integer, Map<Integer, DoubleArrayList>> leads, int host, int other, double lead) {
    leads
        .computeIfAbsent(host, unseen -> new TreeMap<>())
        .computeIfAbsent(other, unseen -> new DoubleArrayList())
        .add(lead);
  }

  private static double[] offsets(Map<Integer, Map<Integer, DoubleArrayList>> leads, int hosts) {
    double[] ahead = new double[hosts];
    Set<Integer> known = new HashSet<>();
    for (int start = 0; start < hosts; start++) {
      ArrayDeque<Integer> next = new ArrayDeque<>(known.add(start) ? List.of(start) : List.of());
      while (!next.isEmpty()) {
        int host = next.remove();
        leads
            .getOrDefault(host, Map.of())
            .forEach(
                (other, all) -> {
                  if (all.size() >= FEWEST_PAIRS && known.add(other)) {
                    all.unstableSort(null);
                    ahead[other] = ahead[host] + all.getDouble(all.size() / 2);
                    next.add(other);
                  }
                });
      }
    }
    return ahead;
  }
}
