package org.stridesim.driver.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.sweep.Amount;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.lp.Description.Place;
import org.stridesim.lp.internal.description.Declarations;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;

/** Answers a capacity planner's question about one scenario. */
public final class Planner {
  /**
   * What is asked.
   *
   * @param maxRate whether to look for the highest rate, rather than the least capacity
   * @param varied the keys to change; empty for the usual ones
   * @param prices each as {@code service=amount}; empty to count nodes
   * @param down how many nodes each service must be able to lose
   * @param replications the most that any candidate gets
   */
  public record Question(
      Objective objective,
      boolean maxRate,
      List<String> varied,
      List<String> prices,
      int down,
      int replications) {
    /** Checks the options against each other. */
    public Question {
      if (down < 0 || down > 10_000) {
        throw new BadInputException("--down: must be from 0 to 10000");
      }
      if (replications < Judge.FEWEST || replications > 10_000) {
        throw new BadInputException("--replications: must be from " + Judge.FEWEST + " to 10000");
      }
      if (maxRate && !prices.isEmpty()) {
        throw new BadInputException(
            "--price: --max-rate keeps the nodes as they are; drop one of the two");
      }
    }
  }

  /** Follows a search. */
  public interface Progress {
    /** After the first run, if the search will be long: what to expect, and how to shorten it. */
    void willBeLong(String advice);

    /** A candidate has had more runs. */
    void looked(Candidate candidate);
  }

  /** The share by which a real machine's costs differ from one day to another. */
  private static final double DRIFT = 0.2;

  private final Question question;
  private final Scenario scenario;
  private final Objective objective;
  private final Search search;

  /** The key that speeds all work up, with its value; empty if costs are taken as sure. */
  private final Map<String, Double> pace = new LinkedHashMap<>();

  /** Checks the scenario, and the question against it. */
  public Planner(Scenario scenario, Question question) {
    this.question = question;
    this.scenario = scenario;
    // Only once the model has read a scenario does that hold its defaults.
    new Run(scenario, new Remarks(repeatedByEveryRun -> {})).close();
    Map<String, Object> resolved = scenario.resolved();
    Declarations declared = Declarations.of(Study.modelOf(scenario.root()), scenario.root());
    Inventory inventory = new Inventory(resolved, declared.controls(resolved));
    this.objective = question.objective().under(declared.legend());
    List<String> varied = question.varied();
    inventory
        .controls()
        .pace()
        .filter(key -> !varied.contains(key))
        .ifPresent(
            key ->
                pace.put(
                    key,
                    Amount.parse(String.valueOf(inventory.values().getOrDefault(key, 1)))
                        .map(Amount::value)
                        .orElse(1.0)));
    if (question.maxRate()) {
      this.search =
          new RateSearch(Rates.in(inventory, varied), inventory.resources(), question.down());
    } else {
      Inventory.Choice sized = inventory.choose(varied);
      if (question.down() > 0) {
        sized.sized().forEach(one -> inventory.requireCanBeDown(one, question.down()));
      }
      this.search = new SizeSearch(sized, question.prices(), question.down());
    }
  }

  /** Searches; and where costs may drift, again for lower and higher ones. */
  public CapacityPlan answer(Crew crew, Progress progress) {
    AtomicBoolean first = new AtomicBoolean(true);
    Judge judge =
        judge(
            crew,
            1,
            (candidate, run) -> {
              if (first.getAndSet(false)) {
                search
                    .outlook()
                    .advice(run.events(), run.loopSeconds())
                    .ifPresent(progress::willBeLong);
              }
              progress.looked(candidate);
            });
    Candidate found = find(judge);
    List<String> notes = new ArrayList<>(search.notes());
    if (found.meets() && judge.candidates().stream().anyMatch(Planner::isUnsure)) {
      notes.add(
          "some candidates were too close to the limit to tell, and count as missing it; more"
              + " --replications or longer runs may allow a little less room");
    }
    if (found.meets() && objective.isWithinAnInterval(found.metrics())) {
      notes.add(
          "the 95% confidence is one-sided, so the two-sided interval can reach past the limit");
    }
    List<CapacityPlan.WhatIf> whatIfs = new ArrayList<>();
    for (double costs : pace.isEmpty() ? List.<Double>of() : List.of(1 - DRIFT, 1 + DRIFT)) {
      Judge other = judge(crew, costs, (candidate, run) -> {});
      Candidate best = find(other);
      whatIfs.add(
          new CapacityPlan.WhatIf(
              costs,
              best,
              best.meets() ? search.totals(best.values()) : Map.of(),
              other.candidates().stream().mapToInt(Candidate::replications).sum()));
    }
    return new CapacityPlan(
        Study.modelOf(scenario.root()).name(),
        objective.legend(),
        question,
        found,
        found.meets() ? search.totals(found.values()) : Map.of(),
        found.meets() ? null : reason(found),
        judge.candidates(),
        judge.candidates().stream().map(one -> search.totals(one.values())).toList(),
        search.changes(found.values()),
        whatIfs,
        notes,
        warnings(found));
  }

  /** One for whom all work takes so many times as long. */
  private Judge judge(Crew crew, double costs, BiConsumer<Candidate, Outcome> progress) {
    return new Judge(
        objective,
        question.replications(),
        crew,
        values ->
            variant -> {
              search.apply(values, variant);
              if (costs != 1) {
                pace.forEach(
                    (key, speed) ->
                        variant.set(
                            key, BigDecimal.valueOf(speed / costs).toPlainString(), "plan"));
              }
            },
        progress);
  }

  /** Searches, and searches again if more replications overturn the answer. */
  private Candidate find(Judge judge) {
    Candidate found = search.find(judge);
    while (found.meets() && found.replications() < Judge.FEWEST) {
      judge.confirm(found);
      found = search.find(judge);
    }
    return found;
  }

  private static boolean isUnsure(Candidate candidate) {
    return candidate.verdict() == Candidate.Verdict.UNSURE;
  }

  private String reason(Candidate best) {
    if (isUnsure(best)) {
      return "the best that can be reached is too close to the limit to tell; raise"
          + " --replications, or lengthen the runs";
    }
    if (search.isLimit(best.values())) {
      return "the search has reached the end of its range; widen it";
    }
    if (best.load().isOverload()) {
      return "the keys that were varied do not relieve it: " + best.load().overloads().get(0);
    }
    double load = best.load().peak();
    return String.format(
        Locale.ROOT,
        load > Candidate.BUSY
            ? "a service that the varied keys do not relieve stays %.0f%% busy; size it too"
            : "more room no longer helps (no service is over %.0f%% busy); the service times and"
                + " latencies themselves are in the way, so shorten them or relax the objective"
                + (objective.legend().places().containsValue(Place.UNLIMITED)
                    ? ". Time at delays, such as users' think time, is part of the system's"
                        + " response time"
                    : ""),
        Math.ceil(100 * Math.min(1, load)));
  }

  private List<String> warnings(Candidate found) {
    return found.meets()
        ? Stream.concat(
                found.warnings().stream(), new Caveats(objective, found).warnings().stream())
            .toList()
        : List.of();
  }
}
