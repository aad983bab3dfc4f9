package org.stridesim.lp;

import java.io.Serializable;

/** LPs of one kind, laid out as partitions times replicas. */
public interface Group extends Serializable {
  /** The number of shares that the group's data is split into. */
  int partitions();

  /** The number of copies of each share. */
  int replicas();

  /** Where to send events for one member. */
  int address(int partition, int replica);
}
