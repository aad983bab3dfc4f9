package org.stridesim.queueing.internal.analysis;

/** What a solver finds. All other means follow from it. */
final class Equilibrium {
  /** Each closed chain's cycles per second. */
  final double[] throughput;

  /** Response time over service time, by centre and chain. Open classes are one more chain. */
  final double[][] stretch;

  Equilibrium(int centres, int chains) {
    throughput = new double[chains];
    stretch = new double[centres][chains + 1];
  }
}
