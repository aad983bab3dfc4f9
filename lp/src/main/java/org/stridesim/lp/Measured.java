package org.stridesim.lp;

import java.io.Serializable;

/** Something that a model measures, and that becomes a metric. */
public interface Measured extends Serializable {
  /** Computes one metric from the values of others. */
  @FunctionalInterface
  interface Formula extends Serializable {
    /** The result, given one value for each input. */
    double of(double[] values);
  }
}
