package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayFIFOQueue;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.timed.Request;
import org.stridesim.wse.log.timed.Trip;

/**
 * Works demands back from times that include waiting. While n requests are in progress on a host
 * with c cores, each gets min(1, c/n) of a core. So the service that a request has had is a
 * difference of two readings of one clock for each host, which runs at that pace.
 */
final class WorkBack {
  /** Starts that rounding alone could have parted, in milliseconds, are taken for one. */
  private static final double ROUNDING = 2;

  /** Untimed work is at most so many times what shows of it between the timed requests. */
  private static final double MOST_HIDDEN = 5;

  /**
   * A stretch of work on a host. Rounding can make its length negative, which is kept so that sums
   * are unbiased.
   */
  private record Span(
      double from, double to, @Nullable Request request, Trip trip, boolean endsRequest) {}

  private final Machines machines;
  private final int cores;
  private final double latency;
  private final List<Trip> trips;
  private final List<List<Span>> spans = new ArrayList<>();

  /**
   * For each host, the ends of its spans in order of time: twice the span's place, plus 1 for its
   * end.
   */
  private final List<int[]> orders = new ArrayList<>();

  private final double[] hostWork;
  private long requests;

  /** Takes the network's latency in milliseconds. */
  WorkBack(List<Trip> trips, Machines machines, int cores, double latency) {
    this.trips = trips;
    this.machines = machines;
    this.cores = cores;
    this.latency = latency;
    hostWork = new double[machines.count];
    IntStream.range(0, machines.count).forEach(host -> spans.add(new ArrayList<>()));
    trips.forEach(this::add);
    for (List<Span> own : spans) {
      int[] order = IntStream.range(0, 2 * own.size()).toArray();
      DoubleArrays.radixSortIndirect(
          order, Arrays.stream(order).mapToDouble(mark -> timeOf(own, mark)).toArray(), true);
      orders.add(order);
    }
  }

  private static double timeOf(List<Span> own, int mark) {
    return mark % 2 == 0 ? own.get(mark / 2).from : own.get(mark / 2).to;
  }

  /** The coordinator works whenever none of its shards does, and no message is on its way. */
  private void add(Trip trip) {
    int coordinator = machines.hostOf(trip.head());
    // Nothing is known of the coordinator of a query whose start the logs lack.
    List<Span> own =
        trip.isHeaded() && !trip.parts().isEmpty() ? spans.get(coordinator) : new ArrayList<>();
    double idleSince = trip.start();
    for (TimedLine.Kind phase : List.of(TimedLine.Kind.SEARCH, TimedLine.Kind.FETCH)) {
      List<Request> parts = new ArrayList<>(trip.parts(phase));
      parts.sort(Comparator.comparingDouble(part -> part.start));
      boolean together =
          !parts.isEmpty() && parts.get(parts.size() - 1).start - parts.get(0).start <= ROUNDING;
      double common = parts.stream().mapToDouble(part -> part.start).average().orElse(0);
      boolean isFirst = true;
      for (Request part : parts) {
        double from = together ? common : part.start;
        double to = from + (part.end - part.start);
        spans.get(machines.hostOf(part)).add(new Span(from, to, part, trip, true));
        double way = machines.hostOf(part) == coordinator ? 0 : latency;
        if (isFirst || from - way > idleSince) {
          own.add(new Span(idleSince, from - way, null, trip, false));
        }
        idleSince = isFirst ? to + way : Math.max(idleSince, to + way);
        isFirst = false;
      }
    }
    own.add(new Span(idleSince, trip.start() + trip.took(), null, trip, true));
    requests += trip.parts().size() + (trip.isHeaded() ? 1 : 0);
  }

  /** How many requests there are for untimed work to follow, the queries' own included. */
  long requests() {
    return requests;
  }

  /**
   * Gives every request and coordinator its demand, and returns all the hosts' work.
   *
   * @param untimed the milliseconds of work that follow each request, and share the cores too
   */
  double run(double untimed) {
    trips.forEach(trip -> trip.coordination = 0);
    Arrays.setAll(hostWork, host -> sweep(spans.get(host), orders.get(host), untimed));
    return Arrays.stream(hostWork).sum();
  }

  /** The busiest host's work over the mean host's, in the last run. */
  double imbalance() {
    return Arrays.stream(hostWork).max().orElseThrow()
        / Arrays.stream(hostWork).average().orElseThrow();
  }

  private double sweep(List<Span> own, int[] order, double untimed) {
    double[] readings = new double[order.length];
    DoubleArrayFIFOQueue hidden = new DoubleArrayFIFOQueue();
    double clock = 0;
    double now = order.length == 0 ? 0 : timeOf(own, order[0]);
    int timed = 0;
    double total = 0;
    for (int mark : order) {
      double time = timeOf(own, mark);
      while (!hidden.isEmpty()
          && clock + (time - now) * pace(timed + hidden.size()) >= hidden.firstDouble()) {
        now += (hidden.firstDouble() - clock) / pace(timed + hidden.size());
        clock = hidden.dequeueDouble();
      }
      clock += (time - now) * pace(timed + hidden.size());
      now = time;
      readings[mark] = clock;
      timed += mark % 2 == 0 ? 1 : -1;
      if (mark % 2 == 1 && untimed > 0 && own.get(mark / 2).endsRequest) {
        hidden.enqueue(clock + untimed);
        total += untimed;
      }
    }
    for (int i = 0; i < own.size(); i++) {
      double work = readings[2 * i + 1] - readings[2 * i];
      Span span = own.get(i);
      if (span.request != null) {
        span.request.work = work;
      } else {
        span.trip.coordination += work;
      }
      total += work;
    }
    return total;
  }

  private double pace(int inProgress) {
    return inProgress <= cores ? 1 : (double) cores / inProgress;
  }

  /**
   * Finds the untimed work for each request that brings all the work to a total, and leaves the
   * demands as they are with it. What of it overlaps a timed request was first taken for that
   * request's, so it is more than the gap.
   */
  double untimedFor(double target) {
    double low = (target - run(0)) / (double) requests;
    // On a host that is never idle, any amount would fit.
    double high = MOST_HIDDEN * low;
    for (int step = 0; step < 10; step++) {
      double middle = (low + high) / 2;
      if (run(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + (target - run(low)) / (double) requests;
  }
}
