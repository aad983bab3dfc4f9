package org.stridesim.wse.log.timed;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some successive queries of a log: as many as fit in memory at once. */
public final class Stretch {
  /** A pause of so many milliseconds, and so many usual gaps, is taken for a hole in the log. */
  private static final double HOLE = 30_000;

  private static final double GAPS_IN_A_HOLE = 1000;

  /** Random arrivals leave no gap of a tenth as many usual ones. */
  private static final double GAPS_IN_A_PAUSE = 300;

  private final List<Trip> trips;
  private final List<Trip> queries;
  private final double[] arrivals;
  private double skipped;
  private double paused;

  /** Of all that the lines show, whole queries or not. */
  public Stretch(List<Trip> trips) {
    this.trips = trips;
    List<Trip> headed = trips.stream().filter(Trip::isHeaded).toList();
    double[] starts = headed.stream().mapToDouble(Trip::start).toArray();
    int[] order = IntStream.range(0, starts.length).toArray();
    DoubleArrays.radixSortIndirect(order, starts, true);
    queries = Arrays.stream(order).mapToObj(headed::get).toList();
    double[] gaps =
        IntStream.range(1, order.length)
            .mapToDouble(i -> starts[order[i]] - starts[order[i - 1]])
            .toArray();
    double usual = Arrays.stream(gaps).sorted().skip(gaps.length / 2).findFirst().orElse(0);
    arrivals = new double[order.length];
    for (int i = 0; i < gaps.length; i++) {
      boolean isHole = gaps[i] > Math.max(HOLE, GAPS_IN_A_HOLE * usual);
      skipped += isHole ? gaps[i] - usual : 0;
      paused += !isHole && gaps[i] > Math.max(1000, GAPS_IN_A_PAUSE * usual) ? gaps[i] : 0;
      arrivals[i + 1] = arrivals[i] + (isHole ? usual : gaps[i]);
    }
  }

  /** Also the shards' lines that no query was found for. */
  public List<Trip> trips() {
    return trips;
  }

  /** In order of arrival. */
  public List<Trip> queries() {
    return queries;
  }

  /** Milliseconds from the first query to one, without holes. */
  public double arrival(int query) {
    return arrivals[query];
  }

  /** Milliseconds from the first query to the last, without holes. */
  public double length() {
    return arrivals.length == 0 ? 0 : arrivals[arrivals.length - 1];
  }

  /** The milliseconds in holes. */
  public double skipped() {
    return skipped;
  }

  /** The milliseconds in gaps that are too long for chance, and too short for holes. */
  public double paused() {
    return paused;
  }

  /** Queries a second. */
  public double rate() {
    return length() == 0 ? 0 : 1000 * (arrivals.length - 1) / length();
  }
}
