package org.stridesim.driver.result;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.stridesim.lp.internal.statistics.Metric;

/** What a metric is measured in, as its name implies. The report's figures.js has the same list. */
public enum MetricUnit {
  SECONDS("_time"),
  FRACTION(Metric.SHARES.pattern() + "|_error$"),
  PER_SECOND("throughput$|throughput_per_sink$|(arrival|drop)_rate$"),
  JOULES("^energy$"),
  GRAMS("^carbon$"),
  WATTS("^power$"),
  NONE("");

  private final Pattern names;

  MetricUnit(String names) {
    this.names = Pattern.compile(names);
  }

  /** The unit of the metric with this name. */
  public static MetricUnit of(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.names.matcher(name).find())
        .findFirst()
        .orElseThrow();
  }
}
