package org.stridesim.queueing.internal.analysis;

import org.stridesim.queueing.internal.network.Network;

/**
 * A station as the solvers see it.
 *
 * @param open how many servers the open classes keep busy
 * @param demands the seconds of service in one cycle of each closed chain
 * @param speeds of its one server with 1, 2, ... jobs present; empty if that is steady
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Centre(int servers, double open, double[] demands, double[] speeds) {
  Centre(int servers, double open, double[] demands) {
    this(servers, open, demands, new double[0]);
  }

  /** How much work it does in a second when it is crowded. */
  double topSpeed() {
    return isPaced() ? speeds[speeds.length - 1] : servers;
  }

  boolean isPaced() {
    return speeds.length > 0;
  }

  /** Whether its rate of work neither stays the same nor grows with every job. */
  boolean isLoadDependent() {
    return isMultiServer() || isPaced();
  }

  boolean isDelay() {
    return servers == Network.UNLIMITED;
  }

  boolean isMultiServer() {
    return servers > 1 && !isDelay();
  }

  /**
   * An arrival's response time over its service time, given how many closed jobs it finds waiting
   * and in service on average. It is exact with one server, and without closed jobs.
   */
  double stretch(double waiting, double served) {
    return isDelay() ? 1 : 1 + (waiting + chanceOfWaiting(served + open)) / (servers - open);
  }

  /** Erlang's C formula. */
  private double chanceOfWaiting(double busy) {
    if (servers == 1 || busy >= servers) {
      return busy / servers;
    }
    double blocked = 1;
    for (int n = 1; n <= servers && blocked > 0; n++) {
      blocked = busy * blocked / (n + busy * blocked);
    }
    return blocked / (1 - busy / servers * (1 - blocked));
  }
}
