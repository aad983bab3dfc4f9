package org.stridesim.queueing.internal.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.stridesim.queueing.internal.network.Node;
import org.stridesim.queueing.internal.network.Service;
import org.stridesim.queueing.internal.network.Visit;

/**
 * All that never changes about a node in a run.
 *
 * @param index its number in the network
 * @param visits the node's, one for each class
 * @param ranks each class's place among the priorities that count here; 0 goes first
 * @param region the number of the region that it is in, or -1
 * @param boundedLoad how many jobs closed classes and the start can put here; unlimited if no open
 *     class comes
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every job, and never compared.
record Place(
    int index,
    Node node,
    Visit[] visits,
    int[] ranks,
    int region,
    Layout.Seat seat,
    Probes probes,
    int boundedLoad)
    implements Serializable {
  Visit visit(int jobClass) {
    return visits[jobClass];
  }

  Service service(int jobClass) {
    return Objects.requireNonNull(visits[jobClass].service());
  }

  int rank(int jobClass) {
    return ranks[jobClass];
  }

  int rankCount() {
    return Arrays.stream(ranks).max().orElseThrow() + 1;
  }

  String title() {
    return "'" + node.name() + "'";
  }
}
