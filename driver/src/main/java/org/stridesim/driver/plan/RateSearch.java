package org.stridesim.driver.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stridesim.driver.sweep.Amount;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;

/** Looks for the highest load that a configuration holds, by scaling all its rates alike. */
final class RateSearch implements Search {
  private static final double RESOLUTION = 1.01;
  private static final double MOST_SCALE = 0x1p16;

  /** Beyond this share of lost jobs, a higher rate only makes longer runs. */
  private static final double MOST_DROPPED = 0.9;

  private static final MathContext DIGITS = new MathContext(4);

  private final Map<String, Amount> rates;
  private final Set<String> counts;
  private final List<Resource> resources;
  private final int down;
  private boolean unbounded;

  RateSearch(Rates scaled, List<Resource> resources, int down) {
    this.rates = scaled.amounts();
    if (rates.isEmpty()) {
      throw new BadInputException(
          "--max-rate: this scenario has no arrival rate; name the key to raise with --vary");
    }
    this.counts = scaled.counts();
    this.resources = resources;
    this.down = down;
    if (down > 0 && resources.stream().noneMatch(this::survives)) {
      throw new BadInputException("--down: no service has more than " + down + " nodes; add some");
    }
  }

  private boolean survives(Resource resource) {
    return resource.written() > down;
  }

  @Override
  public void apply(Map<String, Object> values, Scenario scenario) {
    values.forEach((key, value) -> scenario.set(key, value.toString(), "--max-rate"));
    resources.stream()
        .filter(resource -> down > 0 && survives(resource))
        .forEach(resource -> resource.applyTo(scenario, resource.written(), down));
  }

  @Override
  public Candidate find(Judge judge) {
    double holds = 1;
    for (Candidate last = judge.judge(scaled(holds)); !last.meets(); holds /= 2) {
      Candidate next = judge.judge(scaled(holds / 2));
      if (!next.meets() && (!next.gainsOn(last) || isLimit(next.values()))) {
        return next;
      }
      last = next;
    }
    unbounded = false;
    while (!unbounded && judge.judge(scaled(2 * holds)).meets()) {
      holds *= 2;
      unbounded = holds >= MOST_SCALE || judge.droppedShare(scaled(holds)) > MOST_DROPPED;
    }
    for (double fails = 2 * holds; !unbounded && fails / holds > RESOLUTION; ) {
      double middle = Math.sqrt(holds * fails);
      if (judge.judge(scaled(middle)).meets()) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return judge.judge(scaled(holds));
  }

  @Override
  public Map<String, Number> totals(Map<String, Object> values) {
    Map.Entry<String, Amount> first = rates.entrySet().iterator().next();
    double value = Amount.parse(String.valueOf(values.get(first.getKey()))).orElseThrow().value();
    Map<String, Number> totals = new LinkedHashMap<>();
    if (rates.size() == 1 && first.getValue().unit() == Amount.Unit.PER_SECOND) {
      totals.put("rate", value);
    }
    totals.put("scale", value / first.getValue().value());
    return totals;
  }

  @Override
  public List<Change> changes(Map<String, Object> values) {
    return scaled(1).entrySet().stream()
        .map(
            today ->
                new Change(
                    "load",
                    today.getKey(),
                    today.getValue(),
                    Objects.requireNonNull(values.get(today.getKey())),
                    0))
        .toList();
  }

  @Override
  public boolean isLimit(Map<String, Object> values) {
    return values.equals(scaled(1 / MOST_SCALE));
  }

  @Override
  public Outlook outlook() {
    // Bisecting to 1% takes about twice the candidates that a count does.
    return new Outlook(2, null);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    resources.stream()
        .filter(resource -> !survives(resource))
        .forEach(
            one ->
                notes.add("'" + one.key() + "' is too small to lose so many nodes, and lost none"));
    if (unbounded) {
      notes.add("the objective held at every rate that was tried, so this is no true limit");
    }
    return notes;
  }

  private Map<String, Object> scaled(double scale) {
    Map<String, Object> values = new LinkedHashMap<>();
    rates.forEach(
        (key, rate) -> {
          double exact = scale * rate.value();
          BigDecimal value =
              counts.contains(key)
                  ? BigDecimal.valueOf(Math.max(1, Math.round(exact)))
                  : BigDecimal.valueOf(exact).round(DIGITS);
          String unit = rate.unit() == Amount.Unit.PER_SECOND ? "/s" : "";
          values.put(key, value.stripTrailingZeros().toPlainString() + unit);
        });
    return values;
  }
}
