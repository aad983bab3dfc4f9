package org.stridesim.wse.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.wse.log.timed.Stretch;
import org.stridesim.wse.log.timed.Trip;

/** The demands behind a recording, and what had to be assumed to find them. */
final class Fitting {
  /**
   * Logs may account for this much more than the measured use, through rounding and other
   * processes.
   */
  private static final double SLIGHTLY_OVER = 1.05;

  private static final double FAR_OVER = 1.3;
  private static final double MUCH_UNTIMED = 0.3;
  static final double SATURATED = 0.9;
  private static final double MUCH_COORDINATING = 0.5;
  private static final int FEW_QUERIES = 200;

  final Map<String, Costs> collections = new LinkedHashMap<>();

  /** Milliseconds of work after each request. */
  final double untimed;

  /** Milliseconds between two hosts. */
  final double latency;

  /** How many times as long work takes on the hosts that differ from the usual one. */
  final Map<Integer, Double> slowness;

  // Shares of the cores' time, in the busiest stretch.
  final double use;
  final double peakUse;

  /** See {@link DriftFit.Finding#by}. */
  final double drift;

  Fitting(Recording log, Calibrator.Evidence evidence, Remarks remarks) {
    Stretch stretch = log.busiest;
    latency = latency(log, evidence);
    WorkBack back = new WorkBack(stretch.trips(), log.machines, evidence.cores(), latency);
    double own = back.run(0);
    double timed = log.timedWork * own / log.busiestWork;
    double gap = untimedWork(log, timed, evidence, remarks);
    double pauses =
        stretch.trips().stream().mapToDouble(trip -> trip.coordination).sum() / log.busiestWork;
    if (pauses > MUCH_COORDINATING && Double.isNaN(evidence.cpu())) {
      remarks.warn(
          log.name
              + ": "
              + Words.percent(pauses)
              + " of the work is time in which no shard ran. It is taken for the coordinators'"
              + " work, but may be the network's or a queue's; give --cpu to tell them apart");
    }
    double share = Math.max(0, gap) * (double) back.requests() / (double) log.requests;
    double all = own + share;
    untimed = share > 0 ? back.untimedFor(all) : 0;
    use = all / (stretch.length() * evidence.hosts() * evidence.cores());
    peakUse = use * back.imbalance();
    slowness = HostSpeeds.level(stretch.trips(), log.machines);
    slowness.forEach(
        (host, factor) ->
            remarks.warn(
                log.machines.nameOf(host)
                    + ": the same shards take "
                    + Words.digits(factor, 2)
                    + " times as long here as on a usual host. The scenario has that under"
                    + " hosts.slow; remove it to plan for hosts that are alike"));
    DriftFit spells = new DriftFit();
    Map<String, List<Trip>> byCollection =
        stretch.queries().stream().collect(Collectors.groupingBy(Trip::collection));
    log.shapes.forEach(
        (name, shape) -> {
          List<Trip> whole =
              byCollection.getOrDefault(name, List.of()).stream().filter(shape::isWhole).toList();
          if (whole.size() < FEW_QUERIES) {
            remarks.warn(
                "'"
                    + name
                    + "' has "
                    + Words.count(whole.size(), "whole query")
                    + ", so "
                    + (whole.isEmpty() ? "it is left out" : "its costs are rough"));
          }
          if (!whole.isEmpty()) {
            collections.put(name, new Costs(shape, whole, log.machines, spells));
          }
        });
    DriftFit.Finding found = spells.conclude();
    drift = found.by();
    if (found.isMostlyUsual()) {
      remarks.assume(
          "A host's speed drifts by about "
              + Words.percent(DriftFit.USUAL)
              + " within seconds, as a shared machine's does. The log is too short to tell.");
    }
    assume(log, evidence, remarks);
  }

  /**
   * The usual one; or a longer, if the coordinators cannot have worked through all their pauses.
   */
  private static double latency(Recording log, Calibrator.Evidence evidence) {
    double allowed =
        evidence.cpu() * log.length * evidence.hosts() * evidence.cores() / log.timedWork;
    if (evidence.hosts() == 1 || !(SLIGHTLY_OVER * allowed < 1)) {
      return Recording.LATENCY;
    }
    List<Trip> trips = log.busiest.trips();
    double low = Recording.LATENCY;
    double high =
        trips.stream().filter(Trip::isHeaded).mapToDouble(Trip::took).average().orElse(low);
    for (int step = 0; step < 12; step++) {
      double middle = (low + high) / 2;
      boolean isTooMuch =
          new WorkBack(trips, log.machines, evidence.cores(), middle).run(0)
              > allowed * log.busiestWork;
      if (isTooMuch && trips.stream().mapToDouble(trip -> trip.coordination).sum() > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The milliseconds that the hosts worked beyond what the log times. */
  private static double untimedWork(
      Recording log, double timedWork, Calibrator.Evidence evidence, Remarks remarks) {
    double capacity = log.length * evidence.hosts() * evidence.cores();
    double timed = timedWork / capacity;
    if (Double.isNaN(evidence.cpu())) {
      remarks.assume(
          "The hosts do no work that the log does not time, so they were "
              + Words.percent(timed)
              + " busy. That is optimistic; give their measured use with --cpu.");
      return 0;
    }
    String both =
        "--cpu: is "
            + Words.percent(evidence.cpu())
            + ", but the logged requests alone would keep "
            + Words.count(evidence.hosts(), "host")
            + " of "
            + Words.count(evidence.cores(), "core")
            + " "
            + Words.percent(timed)
            + " busy";
    if (timed > FAR_OVER * evidence.cpu()) {
      throw new BadInputException(
          both
              + ". Check --hosts, --cores and --cpu, which is a share of all the cores. If requests"
              + " wait for disks, the model does not fit them; without --cpu it takes that wait for"
              + " work");
    } else if (timed > SLIGHTLY_OVER * evidence.cpu()) {
      remarks.warn(
          both
              + ". The difference is waiting, as for a disk or another process, and is taken for"
              + " work");
    } else if (timed < (1 - MUCH_UNTIMED) * evidence.cpu()) {
      remarks.warn(
          both.replace("but the logged requests alone would keep", "but the logged requests keep")
              + ". The rest is taken to grow with the queries, which is too gloomy if it is"
              + " indexing or another service");
    }
    remarks.assume(
        "Work that the log does not time follows each request in equal parts, and so grows with the"
            + " load.");
    return (evidence.cpu() - timed) * capacity;
  }

  private void assume(Recording log, Calibrator.Evidence evidence, Remarks remarks) {
    remarks.assume(
        "Hosts have equal numbers of cores, which are shared equally among the requests in"
            + " progress, and no request waits for a disk.");
    remarks.assume(
        "A message between hosts takes "
            + Words.millis(latency)
            + (latency > Recording.LATENCY
                ? ", which is the waiting that --cpu leaves no work for."
                : "."));
    remarks.assume(
        "A host has the memory and disk for any number of replicas, and holds one of a shard at"
            + " most.");
    remarks.assume(
        "A coordinator's work grows in proportion to the shards, and a shard's search with its"
            + " documents.");
    remarks.assume(
        log.isSlowLog
            ? "Each host has the default search pool, and replicas are chosen by their outstanding"
                + " requests. A slow log has no line for a query as a whole, so response times"
                + " run from its first shard's start to its last shard's end; users wait somewhat"
                + " longer. Pauses in between are taken for the coordinator's work."
            : "Replicas are chosen at random, and threads do not run out.");
    collections.forEach(
        (name, costs) -> {
          if (costs.cache.isOpenEnded()) {
            remarks.assume(
                "The cache of '"
                    + name
                    + "' holds "
                    + costs.cache.entries()
                    + " results. The log is too short to fill it, so it may hold more.");
          }
          if (costs.shares.length == 1 && costs.coordinate.mean() == 0) {
            remarks.assume(
                "'"
                    + name
                    + "' keeps its one shard in a plan, since its log cannot show what coordinating"
                    + " several would cost.");
          }
        });
    if (log.queries > log.busiest.queries().size()) {
      remarks.assume(
          "The log's busiest "
              + Words.count(log.busiest.queries().size(), "query")
              + ", from "
              + Words.time((long) log.busiest.queries().get(0).start())
              + ", stand for all "
              + Words.count(log.queries, "query").replace(" queries", "")
              + ".");
    }
    if (peakUse > SATURATED) {
      remarks.warn(
          log.name
              + ": a host was "
              + Words.percent(Math.min(1, peakUse))
              + " busy. Requests then wait before their timing starts, so the costs are unreliable;"
              + " fit a log of under 70% use, and give this one to --check");
    }
    if (evidence.hosts() * (long) evidence.cores() > 1 && peakUse > 1.25 * use) {
      remarks.warn(
          "the busiest host does "
              + Words.digits(peakUse / use, 2)
              + " times the mean host's work, and so saturates first");
    }
  }

  /** Milliseconds of work for each query, on all hosts. */
  double workPerQuery(Recording log, Calibrator.Evidence evidence) {
    return use * evidence.hosts() * evidence.cores() * 1000 / log.busiest.rate();
  }
}
