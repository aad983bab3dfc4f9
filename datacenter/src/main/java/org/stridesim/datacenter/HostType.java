package org.stridesim.datacenter;

import java.io.Serializable;

/**
 * Hosts that are alike and in one cluster.
 *
 * @param first the number of the first of them in the whole topology
 * @param cores over all packages
 */
record HostType(
    String name,
    String cluster,
    int first,
    int count,
    int cores,
    double coreSpeed,
    long memory,
    PowerModel power,
    CarbonTrace carbon)
    implements Serializable {
  double capacity() {
    return cores * coreSpeed;
  }

  /** The same hosts again, in another cluster. */
  HostType copy(String inCluster, int from) {
    return new HostType(name, inCluster, from, count, cores, coreSpeed, memory, power, carbon);
  }
}
