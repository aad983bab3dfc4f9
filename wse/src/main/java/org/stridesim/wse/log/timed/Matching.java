package org.stridesim.wse.log.timed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.format.TimedLine;

/** Finds the lines that belong to one query: by its id, or else by its text and their times. */
final class Matching {
  /** How far a shard's line may lie outside its coordinator's, in milliseconds. */
  private static final double SLACK = 5;

  /**
   * How long after its other lines one of a slow log may start, which allows for waiting for a
   * thread.
   */
  private static final double PATIENCE = 1000;

  /** Only so many of one text's open queries are looked at, which bounds the work on any log. */
  private static final int MOST_OPEN = 256;

  private static final double FAR = 1e13;

  /** A query that may get more lines until some time. */
  private static final class Open {
    final Trip trip;
    double until;

    Open(Trip trip, double until) {
      this.trip = trip;
      this.until = until;
    }
  }

  private Matching() {}

  /** In no order. It sorts the requests. */
  static List<Trip> tripsOf(List<Request> requests) {
    Comparator<Request> byQuery =
        Comparator.<Request>comparingLong(one -> one.id)
            .thenComparing(one -> one.origin.writer.collection());
    requests.sort(byQuery.thenComparingDouble(Matching::turn));
    List<Trip> trips = new ArrayList<>();
    for (int from = 0, to = 0; from < requests.size(); from = to) {
      while (to < requests.size() && byQuery.compare(requests.get(from), requests.get(to)) == 0) {
        to++;
      }
      match(requests.subList(from, to), trips);
    }
    trips.replaceAll(Matching::alone);
    return trips;
  }

  /** Rounding can put a line a little before the one that caused it. */
  private static double turn(Request one) {
    return one.start
        + (one.kind == TimedLine.Kind.OWN ? -SLACK : one.kind == TimedLine.Kind.FETCH ? SLACK : 0);
  }

  private static void match(List<Request> group, List<Trip> trips) {
    List<Request> owns = group.stream().filter(one -> one.kind == TimedLine.Kind.OWN).toList();
    if (group.get(0).isUnique && owns.size() <= 1) {
      Trip trip = new Trip(owns.isEmpty() ? null : owns.get(0));
      group.stream().filter(one -> one.kind != TimedLine.Kind.OWN).forEach(trip::add);
      trips.add(trip);
      return;
    }
    ArrayDeque<Open> open = new ArrayDeque<>();
    for (Request request : group) {
      open.removeIf(one -> one.until < request.start);
      Open found = request.kind == TimedLine.Kind.OWN ? null : takerOf(request, open);
      if (found == null) {
        found =
            new Open(
                new Trip(request.kind == TimedLine.Kind.OWN ? request : null), request.end + SLACK);
        trips.add(found.trip);
        open.add(found);
        if (open.size() > MOST_OPEN) {
          open.remove();
        }
      }
      if (request.kind != TimedLine.Kind.OWN) {
        found.trip.add(request);
        found.until =
            found.trip.own() == null ? Math.max(found.until, request.end + PATIENCE) : found.until;
      }
    }
  }

  /** A search goes to the oldest query that lacks it; a fetch to the last that was ready for it. */
  private static @Nullable Open takerOf(Request request, ArrayDeque<Open> open) {
    Open best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Open one : open) {
      Request own = one.trip.own();
      boolean isRepeat = one.trip.has(request);
      if (own == null ? isRepeat : request.end > own.end + SLACK) {
        continue;
      }
      double distance =
          request.kind == TimedLine.Kind.SEARCH
              ? one.trip.start() - request.start
              : Math.abs(
                  request.start
                      - one.trip.parts().stream()
                          .filter(part -> part.kind == TimedLine.Kind.SEARCH)
                          .mapToDouble(part -> part.end)
                          .max()
                          .orElse(0));
      // A further round, as for facets, goes to a query only if no other lacks its first.
      distance += isRepeat ? FAR : 0;
      if (distance < least) {
        least = distance;
        best = one;
      }
    }
    return best;
  }

  /**
   * A request that asked no shard is its own search, unless its shards' lines seem to be missing.
   */
  private static Trip alone(Trip trip) {
    Request own = trip.own();
    if (own == null || !trip.parts().isEmpty() || (own.isUnique && own.origin.hasShardLines)) {
      return trip;
    }
    own.kind = TimedLine.Kind.SEARCH;
    own.isAlone = true;
    Trip single = new Trip(null);
    single.add(own);
    return single;
  }
}
