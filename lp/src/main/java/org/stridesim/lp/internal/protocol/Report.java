package org.stridesim.lp.internal.protocol;

import java.io.Serializable;
import java.util.List;

/**
 * What a partition tells the driver when a plan is done.
 *
 * @param window the W to go on with, where the protocol adapts it
 * @param traceValues how many values of traces and of the model's tables wait to be written
 */
public record Report(
    Position position, double window, Supersteps supersteps, Tuples tuples, int traceValues)
    implements Serializable {
  /** The whole run's report, given every partition's. They are used up. */
  public static Report merge(List<Report> reports) {
    Report first = reports.get(0);
    double window = first.window;
    int traceValues = first.traceValues;
    for (Report other : reports.subList(1, reports.size())) {
      first.supersteps.merge(other.supersteps);
      first.tuples.addAll(other.tuples);
      window = Math.min(window, other.window);
      traceValues = Math.max(traceValues, other.traceValues);
    }
    return new Report(first.position, window, first.supersteps, first.tuples, traceValues);
  }
}
