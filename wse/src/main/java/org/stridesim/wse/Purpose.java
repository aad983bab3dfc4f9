package org.stridesim.wse;

/** What a query draws random numbers for. Each purpose has a stream of its own for each query. */
final class Purpose {
  static final int GAP = 0;
  static final int POPULARITY = 1;
  static final int ROUTE_IN = 2;
  static final int LOOKUP = 3;
  static final int ROUTE_BACK = 4;
  static final int SELECT = 5;
  static final int MERGE = 6;

  private static final int FIRST_SHARD = 1 << 10;

  private Purpose() {}

  /** The service time at one index partition, whichever replica serves it. */
  static int service(int partition) {
    return FIRST_SHARD + partition;
  }
}
