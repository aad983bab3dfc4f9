package org.stridesim.wse.fit;

import java.util.List;
import java.util.Map;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.timed.Origin;
import org.stridesim.wse.log.timed.Stretch;
import org.stridesim.wse.log.timed.TimedLog;
import org.stridesim.wse.log.timed.Trip;

/**
 * Tells whether a log shows all the work of its queries, and refuses to fit one that hides much.
 */
final class Coverage {
  private static final int FEWEST_QUERIES = 200;
  private static final int ENOUGH_QUERIES = 1000;
  private static final double LITTLE_MISSING = 0.05;
  private static final double MUCH_MISSING = 0.25;

  private static final String THRESHOLD = "index.search.slowlog.threshold.";
  private static final String MEND =
      "; set "
          + THRESHOLD
          + "query.trace and "
          + THRESHOLD
          + "fetch.trace to 0ms on every index (and index.search.slowlog.level to trace, where"
          + " there is such a setting), and record again";

  private Coverage() {}

  static void check(TimedLog log, Stretch stretch, Map<String, Shape> shapes, Remarks remarks) {
    List<Trip> trips = stretch.trips();
    long whole =
        trips.stream()
            .filter(
                trip ->
                    shapes.containsKey(trip.collection())
                        && shapes.get(trip.collection()).isWhole(trip))
            .count();
    double missing = 1 - (double) whole / trips.size();
    String lacking = Words.percent(missing) + " of its queries lack some of their lines";
    if (log.isSlowLog()) {
      checkThresholds(log, trips, missing > LITTLE_MISSING ? ", and " + lacking : "", remarks);
      checkShards(log, shapes, remarks);
    }
    String causes =
        ". A node's log may be missing, the nodes' clocks may disagree, or queries may go to only"
            + " some shards, which the model cannot do";
    if (missing > MUCH_MISSING && trips.size() >= FEWEST_QUERIES) {
      throw new BadInputException(
          log.name() + ": " + lacking + causes + "; give the whole logs of all nodes for one time");
    } else if (whole < FEWEST_QUERIES || stretch.length() == 0) {
      throw new BadInputException(
          log.name()
              + ": has "
              + Words.count(whole, "whole query")
              + ", too few to fit costs to; give a log with at least "
              + FEWEST_QUERIES
              + ", and better some thousands");
    } else if (trips.stream()
        .allMatch(trip -> trip.parts().stream().allMatch(part -> part.logged == 0))) {
      throw new BadInputException(
          log.name()
              + ": every search took 0 ms, so it has no timings to fit; record it under real"
              + " queries");
    } else if (missing > LITTLE_MISSING) {
      remarks.warn(log.name() + ": " + lacking + ", and count as whole ones" + causes);
    }
    if (stretch.paused() > LITTLE_MISSING * stretch.length()) {
      remarks.warn(
          log.name()
              + ": pauses without a query take "
              + Words.percent(stretch.paused() / stretch.length())
              + " of its time, and count as idle. If a file is missing, the load is too low; add"
              + " it");
    }
    if (whole < ENOUGH_QUERIES) {
      remarks.warn(
          log.name()
              + ": has only "
              + Words.count(whole, "query")
              + ", so chance alone can move the costs by 10% or more; give a log with some"
              + " thousands");
    }
  }

  /** A threshold leaves a cliff: no request is faster, and many are just slower. */
  private static void checkThresholds(
      TimedLog log, List<Trip> trips, String lacking, Remarks remarks) {
    double[] searches = durations(trips, TimedLine.Kind.SEARCH);
    double[] fetches = durations(trips, TimedLine.Kind.FETCH);
    if (searches.length == 0) {
      throw new BadInputException(
          log.name() + ": has fetches but no query phase, which its threshold hides" + MEND);
    }
    String floor =
        log.name() + ": no shard's search in it took under " + Words.millis(searches[0]) + lacking;
    boolean isCliff = searches[searches.length / 50] < 1.1 * searches[0];
    if (searches[0] >= 0.9 && (isCliff || !lacking.isEmpty() || searches[0] >= 50)) {
      throw new BadInputException(
          floor
              + ". So a threshold hides the fast requests: the log shows too little load, and costs"
              + " that are too high"
              + MEND);
    } else if (searches[0] >= 2) {
      remarks.warn(
          floor
              + ". If a threshold hides faster ones, the load is too low and the costs are too high"
              + MEND);
    }
    if (fetches.length < searches.length / 50
        || (fetches.length > 0
            && fetches[0] >= 0.9
            && fetches[fetches.length / 50] < 1.1 * fetches[0])) {
      remarks.warn(
          log.name()
              + ": has few or no fast fetches. Unless the queries ask for no documents, a threshold"
              + " hides them, and response times lack that phase; set "
              + THRESHOLD
              + "fetch.trace to 0ms");
    }
  }

  private static void checkShards(TimedLog log, Map<String, Shape> shapes, Remarks remarks) {
    for (Origin origin : log.origins()) {
      String name = origin.writer().collection();
      Shape shape = shapes.get(name);
      if (shape != null && origin.shardsAsked() > shape.shards().size()) {
        String finding =
            origin.place()
                + ": queries went to "
                + origin.shardsAsked()
                + " shards, but the logs show "
                + shape.shards().size()
                + " of '"
                + name
                + "'";
        if (origin.shardsAsked()
            > shapes.values().stream().mapToInt(one -> one.shards().size()).sum()) {
          throw new BadInputException(
              finding
                  + "; add the slow logs of the other nodes, and of every index that the queries"
                  + " ask");
        }
        remarks.warn(
            finding
                + ". A query over several indices counts as one for each, so a user waits longer"
                + " than the figures say");
        return;
      }
    }
  }

  private static double[] durations(List<Trip> trips, TimedLine.Kind phase) {
    return trips.stream()
        .flatMap(trip -> trip.parts(phase).stream())
        .mapToDouble(part -> part.logged)
        .sorted()
        .toArray();
  }
}
