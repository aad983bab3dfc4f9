package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How one node treats one class.
 *
 * @param service the service time, or at a source the time between arrivals; null if there is none
 * @param discipline the node's own, except that FCFS and LCFS classes may share a queue
 * @param weight its share under DPS and GPS
 * @param switches the class that a job takes as it leaves, before it is routed; null to keep it
 * @param routing null if none is given
 * @param split how a fork or scaler makes tasks; null if none is given
 * @param quorum how many tasks a join or semaphore waits for; unlimited for all
 * @param guard how many tasks of each class a join waits for; empty if it has no guard
 * @param capacity the most tokens of this class that a place holds
 */
public record Visit(
    @Nullable Service service,
    Discipline discipline,
    double weight,
    WhenFull whenFull,
    @Nullable Choice switches,
    @Nullable Routing routing,
    @Nullable TaskSplit split,
    int quorum,
    Map<Integer, Integer> guard,
    int capacity)
    implements Serializable {

  Visit with(@Nullable Service newService, @Nullable Routing newRouting) {
    return new Visit(
        newService,
        discipline,
        weight,
        whenFull,
        switches,
        newRouting,
        split,
        quorum,
        guard,
        capacity);
  }

  /** The node that jobs always go to in the class that they have, if there is one. */
  public OptionalInt onlyWay() {
    return switches == null && routing != null && routing.targets().size() == 1
        ? OptionalInt.of(routing.targets().value(0))
        : OptionalInt.empty();
  }
}
