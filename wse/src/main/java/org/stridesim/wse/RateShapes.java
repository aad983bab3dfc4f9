package org.stridesim.wse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.RateCurve.Point;

/** Reads {@code workload.rate}: a constant, steps, bursts on a base rate, or a daily curve. */
final class RateShapes {
  private RateShapes() {}

  static RateCurve read(Setting rate) {
    if (!rate.isMapping()) {
      return new RateCurve(List.of(new Point(0, rate.rate())), false);
    }
    Setting steps = rate.get("steps");
    Setting bursts = rate.get("bursts");
    Setting daily = rate.get("daily");
    if (Stream.of(steps, bursts, daily).filter(Setting::isPresent).count() != 1) {
      throw rate.error("give a rate such as 700/s, or exactly one of steps, bursts and daily");
    }
    if (steps.isPresent()) {
      return steps(steps);
    }
    return bursts.isPresent()
        ? bursts(rate.get("base").rate(), bursts)
        : daily(daily, rate.get("period").orElse("24h"));
  }

  private static RateCurve steps(Setting steps) {
    List<Point> points = new ArrayList<>();
    for (Setting step : itemsOf(steps)) {
      Setting at = step.get("at");
      if (points.isEmpty() && at.duration() > 0) {
        throw at.error("the first step must be at 0s, so that there is a rate from the start");
      }
      if (points.isEmpty()) {
        points.add(new Point(0, step.get("rate").rate()));
      } else {
        stepTo(points, at, step.get("rate").rate());
      }
    }
    return new RateCurve(points, false);
  }

  private static RateCurve bursts(double base, Setting bursts) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, base)));
    for (Setting burst : itemsOf(bursts)) {
      Setting at = burst.get("at");
      double rate = burst.get("rate").rate();
      double end = at.duration() + burst.get("for").duration();
      stepTo(points, at, rate);
      points.add(new Point(end, rate));
      points.add(new Point(end, base));
    }
    return new RateCurve(points, false);
  }

  private static void stepTo(List<Point> points, Setting at, double rate) {
    Point last = points.get(points.size() - 1);
    if (at.duration() < last.time()) {
      throw at.error("is before the previous change, at " + last.time() + " s; put them in order");
    }
    points.add(new Point(at.duration(), last.rate()));
    points.add(new Point(at.duration(), rate));
  }

  /** Rates at equal distances round the clock, joined by straight lines. */
  private static RateCurve daily(Setting daily, Setting period) {
    List<Setting> rates = itemsOf(daily);
    if (period.duration() == 0) {
      throw period.error("must be above 0");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= rates.size(); i++) {
      points.add(
          new Point(period.duration() * i / rates.size(), rates.get(i % rates.size()).rate()));
    }
    return new RateCurve(points, true);
  }

  private static List<Setting> itemsOf(Setting list) {
    if (list.items().isEmpty()) {
      throw list.error("is empty; give at least one entry");
    }
    return list.items();
  }
}
