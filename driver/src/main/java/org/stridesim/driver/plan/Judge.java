package org.stridesim.driver.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stridesim.driver.plan.Candidate.Verdict;
import org.stridesim.driver.sweep.Attempt;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.driver.sweep.Ensemble;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Strain;
import org.stridesim.lp.internal.statistics.Metric;
import org.stridesim.lp.scenario.Scenario;

/**
 * Decides whether configurations meet an objective, with as few runs as will tell. It looks at 1
 * replication, then at 4, 8, 16 and so on, so that no verdict depends on the number of cores.
 */
final class Judge {
  /** The fewest replications whose spread is trusted. */
  static final int FEWEST = 4;

  /** The chance, over all looks together, of passing a configuration that is at the limit. */
  private static final double RISK = 0.05;

  /** A lone run decides only if the limit is this many half-widths away. */
  private static final double CLEAR = 3;

  private final Objective objective;
  private final Crew crew;
  private final Function<Map<String, Object>, Consumer<Scenario>> variants;
  private final BiConsumer<Candidate, Outcome> progress;
  private final List<Integer> looks = new ArrayList<>(List.of(1));
  private final Map<Map<String, Object>, Candidate> tried = new LinkedHashMap<>();
  private final Map<Map<String, Object>, List<Attempt.Replication>> runs = new LinkedHashMap<>();

  /** After each look, {@code progress} is given the verdict so far and one of its runs. */
  Judge(
      Objective objective,
      int mostReplications,
      Crew crew,
      Function<Map<String, Object>, Consumer<Scenario>> variants,
      BiConsumer<Candidate, Outcome> progress) {
    this.objective = objective;
    this.crew = crew;
    this.variants = variants;
    this.progress = progress;
    for (int size = FEWEST; size < mostReplications; size *= 2) {
      looks.add(size);
    }
    looks.add(mostReplications);
  }

  /** The verdict on some values, which may rest on one run. */
  Candidate judge(Map<String, Object> values) {
    Candidate known = tried.get(values);
    return known != null ? known : decide(values, looks);
  }

  /** The verdict from several replications. It replaces one that rested on a single run. */
  Candidate confirm(Candidate candidate) {
    return candidate.replications() >= FEWEST
        ? candidate
        : decide(candidate.values(), looks.subList(1, looks.size()));
  }

  /** See {@link Caveats#droppedShare}. */
  double droppedShare(Map<String, Object> values) {
    return new Caveats(objective, judge(values)).droppedShare();
  }

  /** All that were tried, in order. */
  List<Candidate> candidates() {
    return List.copyOf(tried.values());
  }

  private Candidate decide(Map<String, Object> values, List<Integer> sizes) {
    Candidate candidate = look(values, sizes.get(0));
    for (int i = 1; i < sizes.size() && candidate.verdict() == Verdict.UNSURE; i++) {
      candidate = look(values, sizes.get(i));
    }
    if (candidate.replications() > 1) {
      runs.remove(values);
    }
    tried.put(values, candidate);
    return candidate;
  }

  private Candidate look(Map<String, Object> values, int size) {
    List<Attempt.Replication> done = runs.computeIfAbsent(values, unused -> new ArrayList<>());
    List<CompletableFuture<Attempt>> more =
        IntStream.range(done.size(), size)
            .mapToObj(replication -> crew.submit(variants.apply(values), replication))
            .toList();
    for (CompletableFuture<Attempt> attempt : more) {
      if (attempt.join() instanceof Attempt.Failure failure) {
        return invalid(values, failure);
      }
      done.add((Attempt.Replication) attempt.join());
    }
    Ensemble ensemble = new Ensemble(done, objective.legend());
    List<Metric> metrics = ensemble.metrics(Metric.CONFIDENCE);
    Strain load = Loads.of(done, metrics, objective.legend());
    Candidate candidate =
        new Candidate(
            values,
            load.isOverload() ? Verdict.OVERLOADED : verdict(ensemble),
            size,
            metrics,
            objective.among(metrics),
            objective.shortfall(metrics),
            load,
            closedThroughput(metrics),
            ensemble.warnings());
    progress.accept(candidate, done.get(0).outcome());
    return candidate;
  }

  private double closedThroughput(List<Metric> metrics) {
    return metrics.stream()
        .filter(metric -> objective.legend().isOfClosedLoop(metric.label()))
        .mapToDouble(Metric::value)
        .sum();
  }

  /** A scenario may name a node that a small service lacks; but the first try must be sound. */
  private Candidate invalid(Map<String, Object> values, Attempt.Failure failure) {
    if (!failure.badInput() || tried.isEmpty()) {
      throw failure.toException();
    }
    return new Candidate(
        values,
        Verdict.INVALID,
        0,
        List.of(),
        List.of(),
        Double.POSITIVE_INFINITY,
        new Strain(0, List.of(), Map.of()),
        0,
        List.of(failure.message()));
  }

  private Verdict verdict(Ensemble ensemble) {
    // Only one side of an interval can pass a configuration, and the looks share the risk.
    List<Metric> metrics = ensemble.metrics(1 - 2 * RISK / (looks.size() - 1));
    Verdict verdict = Verdict.MEETS;
    for (Objective.Clause clause : objective.clauses()) {
      for (Metric metric : clause.among(metrics)) {
        // Student's interval is symmetric, but its lower half may have been cut off at 0.
        double doubt =
            ensemble.size() == 1 ? CLEAR * metric.halfWidth() : metric.high() - metric.value();
        double margin = clause.margin(metric.value());
        if (margin < -doubt || Double.isNaN(margin)) {
          return Verdict.MISSES;
        }
        verdict = margin >= doubt ? verdict : Verdict.UNSURE;
      }
    }
    return verdict;
  }
}
