package org.stridesim.wse;

import java.io.Serializable;

/** What a front node remembers of a query that it has not yet answered. */
final class Query implements Serializable {
  private static final long serialVersionUID = 1;

  /** Its place in the workload; -1 while this object is not in use. */
  long number = -1;

  long key;
  double arrival;

  /** When the cache's answer came. */
  double missed;

  /** The cache node that has booked the result's write; -1 if the front is to write it. */
  int bookedBy;

  int awaitedResults;
  double latestResult;
}
