package org.stridesim.driver.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.sweep.Amount;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;

/**
 * Looks for the fewest nodes, or the cheapest: doubles every count until it is enough, then trims.
 */
final class SizeSearch implements Search {
  private final List<Resource> resources;
  private final @Nullable Arrangement arrangement;
  private final int down;
  private final boolean priced;

  /** What one more of each count costs. */
  private final double[] prices;

  private boolean exhaustive = true;

  /** Takes prices as {@code name=amount}, for one node: none, or one for each resource. */
  SizeSearch(Inventory.Choice choice, List<String> priceOptions, int down) {
    this.resources = choice.sized();
    this.arrangement = choice.arrangement();
    if (resources.isEmpty()) {
      throw new BadInputException(
          "this scenario has no count that a plan sizes unasked; name the key to size with --vary");
    }

    this.down = down;
    this.priced = !priceOptions.isEmpty();
    this.prices = new double[resources.size()];
    priceOptions.forEach(this::readPrice);
    for (int i = 0; i < prices.length; i++) {
      Resource resource = resources.get(i);
      if (priced && prices[i] == 0) {
        throw new BadInputException(
            "--price: '"
                + resource.key()
                + "' has none; give it one, or name the keys to size with --vary");
      }

      if (resource.most() <= down) {
        throw new BadInputException(
            "--down: leaves '" + resource.key() + "' with no node; widen its range");
      }
      prices[i] = (priced ? prices[i] : 1) * resource.nodesEach();
    }
  }

  private void readPrice(String option) {
    int equals = option.lastIndexOf('=');
    String name = option.substring(0, Math.max(0, equals)).strip();
    int named =
        IntStream.range(0, prices.length)
            .filter(i -> resources.get(i).names().contains(name))
            .findFirst()
            .orElse(-1);
    double price =
        Amount.parse(option.substring(equals + 1))
            .filter(amount -> amount.unit() == Amount.Unit.NONE)
            .map(Amount::value)
            .orElse(0.0);
    if (named < 0 || price <= 0 || prices[named] > 0) {
      throw new BadInputException(
          "--price "
              + option
              + ": write a service and a number above 0, such as "
              + resources.get(0).key()
              + "=0.4, once for each of "
              + resources.stream().map(Resource::key).toList());
    }
    prices[named] = price;
  }

  @Override
  public void apply(Map<String, Object> values, Scenario scenario) {
    resources.forEach(resource -> resource.applyTo(scenario, countIn(values, resource), down));
    following().forEach(count -> count.applyTo(scenario, countIn(values, count), 0));
  }

  private List<Resource> following() {
    return arrangement == null ? List.of() : arrangement.counts();
  }

  private Candidate judge(Judge judge, int[] counts) {
    return arrangement == null
        ? judge.judge(valuesOf(counts))
        : arrangement.judge(judge, valuesOf(counts), down);
  }

  @Override
  public List<Change> changes(Map<String, Object> values) {
    return Stream.concat(
            resources.stream()
                .map(
                    one ->
                        new Change(
                            one.service(),
                            one.key(),
                            one.written(),
                            countIn(values, one),
                            one.nodesEach())),
            following().stream()
                .map(
                    one ->
                        new Change(
                            one.service(), one.key(), one.written(), countIn(values, one), 0)))
        .toList();
  }

  @Override
  public Candidate find(Judge judge) {
    int[] counts = bounded(Resource::written);
    Candidate last = judge(judge, counts);
    while (!last.meets()) {
      Map<String, Object> before = last.values();
      counts = bounded(resource -> 2 * countIn(before, resource));
      Candidate next = judge(judge, counts);
      if (!next.meets() && !next.gainsOn(last)) {
        return next.verdict() == Candidate.Verdict.INVALID ? last : next;
      }
      last = next;
    }
    Cheapest cheapest = new Cheapest(prices, counts, some -> judge(judge, some).meets());
    Candidate best =
        judge(judge, cheapest.within(bounded(Resource::least), bounded(Resource::most)));
    exhaustive = cheapest.wasExhaustive();
    // Noise can fail counts that others had seemed to vouch for.
    return best.meets() ? best : last;
  }

  @Override
  public Map<String, Number> totals(Map<String, Object> values) {
    long nodes = 0;
    double cost = 0;
    for (int i = 0; i < prices.length; i++) {
      nodes += resources.get(i).nodesEach() * countIn(values, resources.get(i));
      cost += prices[i] * countIn(values, resources.get(i));
    }
    Map<String, Number> totals = new LinkedHashMap<>(Map.of("nodes", nodes));
    if (priced) {
      totals.put("cost", cost);
    }
    return totals;
  }

  @Override
  public boolean isLimit(Map<String, Object> values) {
    return resources.stream().anyMatch(resource -> countIn(values, resource) == resource.most());
  }

  @Override
  public Outlook outlook() {
    int dearest =
        IntStream.range(0, prices.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> prices[i] * resources.get(i).written()))
            .orElseThrow();
    return new Outlook(prices.length, prices.length > 1 ? resources.get(dearest).key() : null);
  }

  @Override
  public List<String> notes() {
    return exhaustive
        ? List.of()
        : List.of(
            "not every trade between the counts was tried, so another mix may be a little cheaper;"
                + " vary fewer keys to be sure");
  }

  private int[] bounded(ToIntFunction<Resource> count) {
    return resources.stream()
        .mapToInt(
            one ->
                Math.min(
                    one.most(), Math.max(count.applyAsInt(one), Math.max(one.least(), down + 1))))
        .toArray();
  }

  private Map<String, Object> valuesOf(int[] counts) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < counts.length; i++) {
      values.put(resources.get(i).key(), (long) counts[i]);
    }
    return values;
  }

  private static int countIn(Map<String, Object> values, Resource resource) {
    return ((Number) Objects.requireNonNull(values.get(resource.key()))).intValue();
  }
}
