package org.stridesim.queueing.cloudlet;

import java.io.Serializable;

/** How many tasks of one class have taken each path. */
final class Flow implements Serializable {
  private static final long serialVersionUID = 1;

  long arrived;
  long admitted;
  long offloaded;
  long evicted;
  long doneInCloudlet;
  long doneInCloud;

  int inCloudlet() {
    return (int) (admitted - evicted - doneInCloudlet);
  }

  /** How many tasks are unaccounted for, given how many each tier is found to hold. */
  long imbalance(long onServers, long inCloud) {
    return Math.abs(arrived - admitted - offloaded)
        + Math.abs(inCloudlet() - onServers)
        + Math.abs(offloaded + evicted - doneInCloud - inCloud);
  }
}
