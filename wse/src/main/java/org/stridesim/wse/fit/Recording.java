package org.stridesim.wse.fit;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.Label;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.wse.log.format.LogOptions;
import org.stridesim.wse.log.time.Times;
import org.stridesim.wse.log.timed.Stretch;
import org.stridesim.wse.log.timed.TimedLog;
import org.stridesim.wse.log.timed.Trip;

/** One pass over a cluster's logs: their totals, and their busiest stretch, which is kept whole. */
final class Recording {
  /** In milliseconds. No log shows it. */
  static final double LATENCY = 0.1;

  private static final int QUERIES_IN_A_PERIOD = 2000;
  private static final int MOST_PERIODS = 40;

  private record Worked(Stretch stretch, double work) {}

  final String name;
  final boolean isSlowLog;
  final Machines machines;
  final Stretch busiest;

  /** The milliseconds of work that its lines time. */
  final double busiestWork;

  final Map<String, Shape> shapes;
  final List<Calibrator.Observation> periods = new ArrayList<>();

  // Of all stretches; times are in milliseconds.
  long queries;
  long requests;
  double length;
  double timedWork;

  private double skipped;

  Recording(List<Path> files, int hosts, int cores, Scratch scratch, Remarks remarks)
      throws IOException {
    try (TimedLog log = new TimedLog(files, LogOptions.usual(), scratch, remarks::warn)) {
      name = log.name();
      isSlowLog = log.isSlowLog();
      machines = new Machines(log, hosts, remarks);
      SplittableRandom random = new SplittableRandom(1);
      List<Worked> kept = new ArrayList<>();
      log.scan(
          machines.from,
          machines.to,
          trips -> {
            Unrounding.apply(trips, random);
            Clocks.align(trips, machines, remarks);
            Stretch stretch = new Stretch(trips);
            double work = count(stretch, cores, log.requests());
            // What is left at the end may be too short to judge.
            if (kept.isEmpty()
                || (stretch.rate() > kept.get(0).stretch.rate()
                    && 2 * trips.size() > kept.get(0).stretch.trips().size())) {
              kept.clear();
              kept.add(new Worked(stretch, work));
            }
          });
      busiest = kept.get(0).stretch;
      busiestWork = kept.get(0).work;
      shapes = Shape.of(busiest.trips(), machines);
      Coverage.check(log, busiest, shapes, remarks);
    }
    if (skipped > 0) {
      remarks.warn(
          name
              + ": has no query for "
              + Times.spell(Math.round(skipped))
              + ", as if a file were missing. That time is left out, and --cpu must be that of the"
              + " rest");
    }
  }

  /** Adds a stretch to the totals, and returns its timed work. */
  private double count(Stretch stretch, int cores, long allLines) {
    WorkBack back = new WorkBack(stretch.trips(), machines, cores, LATENCY);
    double work = back.run(0);
    timedWork += work;
    requests += back.requests();
    int count = stretch.queries().size();
    queries += count;
    length += stretch.length();
    skipped += stretch.skipped();
    int parts =
        (int)
            Math.min(
                count / QUERIES_IN_A_PERIOD,
                Math.max(1, MOST_PERIODS * back.requests() / allLines));
    for (int part = 0; part < parts; part++) {
      periods.add(observe(stretch, count * part / parts, count * (part + 1) / parts));
    }
    return work;
  }

  /** The figures of some successive queries, with their rounding allowed for. */
  static Calibrator.Observation observe(Stretch stretch, int from, int to) {
    double[] seconds =
        stretch.queries().subList(from, to).stream()
            .mapToDouble(trip -> trip.took() / 1000)
            .sorted()
            .toArray();
    Map<Label, Double> metrics = new LinkedHashMap<>();
    metrics.put(Label.of("response_time"), Arrays.stream(seconds).average().orElseThrow());
    for (int percent : List.of(50, 95, 99)) {
      metrics.put(
          Label.of("response_time_p" + percent),
          seconds[(int) Math.ceil(seconds.length * percent / 100.0) - 1]);
    }
    return new Calibrator.Observation(
        1000.0 * (to - from - 1) / (stretch.arrival(to - 1) - stretch.arrival(from)),
        seconds.length,
        metrics);
  }

  /** The busiest stretch's figures. */
  Calibrator.Observation observed() {
    return observe(busiest, 0, busiest.queries().size());
  }

  /** Writes the busiest stretch's arrivals, with a number in place of each query's text. */
  void writeQueries(Path file) throws IOException {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    List<Trip> all = busiest.queries();
    double first = all.get(0).start();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("timestamp_ms,collection,query\n");
      for (int i = 0; i < all.size(); i++) {
        numbers.putIfAbsent(all.get(i).key(), numbers.size() + 1);
        out.write(
            Math.round(first + busiest.arrival(i))
                + ","
                + ScenarioText.plain(all.get(i).collection())
                + ",q"
                + numbers.get(all.get(i).key())
                + "\n");
      }
    }
  }
}
