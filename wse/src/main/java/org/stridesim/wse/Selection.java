package org.stridesim.wse;

/** How a node that scatters a query picks a replica of each shard. */
public enum Selection {
  ROUND_ROBIN,
  RANDOM,
  LEAST_OUTSTANDING,
  TWO_CHOICES;

  boolean countsOutstanding() {
    return this == LEAST_OUTSTANDING || this == TWO_CHOICES;
  }
}
