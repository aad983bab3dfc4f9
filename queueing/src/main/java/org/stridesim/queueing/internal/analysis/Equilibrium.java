package org.stridesim.queueing.internal.analysis;

import java.util.Arrays;

/** What a solver finds. All other means follow from it. */
final class Equilibrium {
  /** Each closed chain's cycles per second. */
  final double[] throughput;

  /** Response time over service time, by centre and chain. Open classes are one more chain. */
  final double[][] stretch;

  /** The same for the time that a job keeps a server busy, which only speeds make other than 1. */
  final double[][] busy;

  Equilibrium(int centres, int chains) {
    throughput = new double[chains];
    stretch = new double[centres][chains + 1];
    busy = new double[centres][chains + 1];
    Arrays.stream(busy).forEach(row -> Arrays.fill(row, 1));
  }
}
