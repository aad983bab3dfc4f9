package org.stridesim.lp.internal.statistics;

/**
 * A range of a grid's intervals.
 *
 * @param end when measurement ended, which may cut the last interval short
 */
record Period(Grid grid, double end, int from, int to) {
  Period part(int first, int last) {
    return new Period(grid, end, first, last);
  }

  double startTime() {
    return Math.min(end, grid.edge(from));
  }

  double endTime() {
    return Math.min(end, grid.edge(to));
  }
}
