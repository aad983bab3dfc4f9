package org.stridesim.wse.devs;

/**
 * What a query draws random numbers for. The native model has the same numbers, so that with one
 * seed both see the same queries and the same costs.
 */
final class Draws {
  static final int GAP = 0;
  static final int POPULARITY = 1;
  static final int ROUTE_IN = 2;
  static final int LOOKUP = 3;
  static final int ROUTE_BACK = 4;
  static final int SELECT = 5;
  static final int MERGE = 6;
  static final int FIRST_SHARD = 1 << 10;

  private Draws() {}
}
