package org.stridesim.lp.internal.statistics;

import java.io.Serializable;
import org.stridesim.lp.Label;

/**
 * One result, in seconds, per second or as a fraction. NaN stands for a figure that is not known.
 *
 * @param low the lower end of the confidence interval
 * @param high its upper end
 */
public record Metric(Label label, double value, double low, double high) implements Serializable {
  /** A figure without an interval. */
  public static Metric of(Label label, double value) {
    return new Metric(label, value, Double.NaN, Double.NaN);
  }

  /** A figure in the middle of its interval. */
  public static Metric around(Label label, double value, double halfWidth) {
    return new Metric(label, value, value - halfWidth, value + halfWidth);
  }

  /** The same, for a quantity that cannot be negative: its interval starts at 0 or above. */
  public Metric notBelowZero() {
    return low < 0 ? new Metric(label, value, 0, high) : this;
  }

  /** Half the width of its interval. */
  public double halfWidth() {
    return (high - low) / 2;
  }

  /** Its name. */
  public String name() {
    return label.name();
  }
}
