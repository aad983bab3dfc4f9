package org.stridesim.wse.internal;

/**
 * What a query draws random numbers for. Each purpose has a stream of its own for each query, so
 * that with one seed the native model and the DEVS one see the same queries and costs.
 */
public final class SearchPurpose {
  /** The time since the query before, whether a rate or a log's coarse time bounds it. */
  public static final int GAP = 0;

  public static final int POPULARITY = 1;
  public static final int ROUTE_IN = 2;
  public static final int LOOKUP = 3;
  public static final int ROUTE_BACK = 4;
  public static final int SELECT = 5;
  public static final int MERGE = 6;

  /** Its streams belong to a query's text, so that repeats cost the same. */
  public static final int QUERY_SERVICE = 7;

  /** How many of a front node's queries missed the cache before a time slice. */
  public static final int EARLIER_MISSES = 8;

  /** Which hosts coordinate the queries. */
  public static final int DESTINATION = 9;

  /** All the costs of a query that its coordinator draws, in a cluster of hosts. */
  public static final int COSTS = 10;

  /** A host's speed in one spell. */
  public static final int DRIFT = 11;

  private static final int FIRST_SHARD = 1 << 10;
  private static final int FIRST_HEDGE = 1 << 30;

  private SearchPurpose() {}

  /** The service time at one index shard, whichever replica serves it. */
  public static int service(int partition) {
    return FIRST_SHARD + partition;
  }

  /** The service time of a second request to one index shard. */
  public static int hedgeService(int partition) {
    return FIRST_HEDGE + 2 * partition;
  }

  /** The choice of a replica for that request. */
  public static int hedgeSelect(int partition) {
    return hedgeService(partition) + 1;
  }

  /**
   * The work that follows a shard's search or fetch, in a cluster of hosts; -1 for the coordinator.
   */
  public static int untimed(int shard, boolean isFetch) {
    return FIRST_SHARD + 2 * (shard + 1) + (isFetch ? 1 : 0);
  }
}
