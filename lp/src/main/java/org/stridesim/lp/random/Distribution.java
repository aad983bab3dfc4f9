package org.stridesim.lp.random;

import java.io.Serializable;
import org.stridesim.lp.scenario.Setting;

/** A distribution of durations, in seconds. It holds no state, so LPs may share one. */
public interface Distribution extends Serializable {
  /** Draws a duration, the same on every machine. */
  double sample(RandomStream random);

  /** The expected duration. */
  double mean();

  /**
   * Reads a duration, {@code exp(mean)}, {@code lognormal(mean, cv)}, {@code uniform(a, b)}, {@code
   * erlang(mean, k)}, {@code pareto(mean, shape)}, {@code weibull(mean, shape)}, {@code gamma(mean,
   * shape)} or {@code empirical(FILE)}.
   */
  static Distribution of(Setting setting) {
    return Formula.read(setting);
  }

  /** Always {@code seconds}; draws no random number. */
  static Distribution constant(double seconds) {
    return new Constant(checked(seconds));
  }

  /** Exponential with this mean, in seconds. */
  static Distribution exponential(double mean) {
    return new Exponential(checked(mean));
  }

  private static double checked(double seconds) {
    if (!Double.isFinite(seconds) || seconds < 0) {
      throw new IllegalArgumentException("not a duration: " + seconds);
    }
    return seconds;
  }
}
