package org.stridesim.lp.internal.run;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.internal.statistics.Metric;

/** Decides, stretch by stretch, how a run advances: with which protocol, and how wide a window. */
public interface Steering extends Serializable {
  /** Takes the run one stretch further. */
  void steer(Simulation simulation);

  /** Sees a finished run's metrics, and returns any that it has to add. */
  default List<Metric> review(List<Metric> metrics, Remarks remarks) {
    return List.of();
  }
}
