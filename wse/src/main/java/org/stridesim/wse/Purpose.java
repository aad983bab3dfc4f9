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

  /** Its streams belong to a query's text, so that repeats cost the same. */
  static final int QUERY_SERVICE = 7;

  private static final int FIRST_SHARD = 1 << 10;
  private static final int FIRST_HEDGE = 1 << 30;

  private Purpose() {}

  /** The service time at one index partition, whichever replica serves it. */
  static int service(int partition) {
    return FIRST_SHARD + partition;
  }

  /** The service time of a second request to one index partition. */
  static int hedgeService(int partition) {
    return FIRST_HEDGE + 2 * partition;
  }

  /** The choice of a replica for that request. */
  static int hedgeSelect(int partition) {
    return hedgeService(partition) + 1;
  }
}
