package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.Counter;
import org.stridesim.lp.Label;
import org.stridesim.lp.Level;
import org.stridesim.lp.Tally;
import org.stridesim.lp.Utilization;

/**
 * Something that a model measures.
 *
 * @param id its place among the model's measures
 * @param servers for a utilisation, the servers in each LP
 * @param capacity for a level, what its average is divided by
 */
public record Measure(int id, Type type, Label label, int servers, double capacity)
    implements Tally, Counter, Level, Utilization {
  /** How what was recorded becomes a metric. */
  public enum Type {
    MEAN,
    LATENCY,
    SUM,
    RATE,
    TOTAL,
    LEVEL;

    /** Whether the metric is a mean of observations. */
    public boolean isTally() {
      return this == MEAN || this == LATENCY;
    }

    /** Whether the metric covers the whole run, and so has no warm-up and no interval. */
    public boolean isWholeRun() {
      return this == SUM || this == TOTAL;
    }
  }

  /** A metric that is computed from others. */
  public record Derived(Label label, Formula formula, List<Measure> inputs)
      implements Serializable {}

  /** The metric's name. */
  public String name() {
    return label.name();
  }
}
