package org.stridesim.lp;

import java.io.Serializable;

/**
 * The name of an LP.
 *
 * @param kind the name of its group, such as {@code index}
 * @param partition which share of the group's data it holds; not a partition of the simulation
 * @param replica which copy of that share it is
 */
public record Key(String kind, int partition, int replica) implements Serializable {
  @Override
  public String toString() {
    return kind + "[" + partition + "," + replica + "]";
  }
}
