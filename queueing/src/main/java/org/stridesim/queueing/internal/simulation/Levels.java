package org.stridesim.queueing.internal.simulation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Gauges;
import org.stridesim.lp.Level;

/** A level over all classes, and for each; laid out as {@link Means} is. Empty spans are let be. */
@SuppressWarnings("ArrayRecordComponent") // Read for every job, and never compared.
record Levels(@Nullable Level all, Level[] byClass) implements Serializable {
  void hold(Gauges gauges, int jobClass, double from, double to, double height) {
    holdForAll(gauges, from, to, height);
    holdForClass(gauges, jobClass, from, to, height);
  }

  void holdForAll(Gauges gauges, double from, double to, double height) {
    if (all != null && to > from) {
      gauges.hold(all, from, to, height);
    }
  }

  void holdForClass(Gauges gauges, int jobClass, double from, double to, double height) {
    if (byClass.length > 0 && to > from) {
      gauges.hold(byClass[jobClass], from, to, height);
    }
  }
}
