package org.stridesim.datacenter;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.io.Serializable;
import java.util.List;

/** A host's CPU, shared max-min fairly: no task gets more than one whose demand is not met. */
final class Processor implements Serializable {
  private static final long serialVersionUID = 1;

  private final double capacity;
  private final boolean stretches;
  private final ObjectArrayList<Guest> guests = new ObjectArrayList<>();
  private double demand;
  private long untilChange = Millis.NEVER;

  Processor(double capacity, boolean stretches) {
    this.capacity = capacity;
    this.stretches = stretches;
  }

  /** The tasks, in the order that they came. {@link #share} must follow any change. */
  List<Guest> guests() {
    return guests;
  }

  double demand() {
    return demand;
  }

  double usage() {
    return Math.min(demand, capacity);
  }

  /** How long demands and shares stay as they are. */
  long untilChange() {
    return untilChange;
  }

  /** Runs for at most {@link #untilChange}, and returns whether some task is done. */
  boolean run(long time) {
    boolean anyDone = false;
    for (int i = 0; i < guests.size(); i++) {
      guests.get(i).run(time);
      anyDone |= guests.get(i).isDone();
    }
    return anyDone;
  }

  void share() {
    demand = 0;
    for (int i = 0; i < guests.size(); i++) {
      demand += guests.get(i).demand();
    }
    double limit = demand > capacity ? fairLimit() : Double.POSITIVE_INFINITY;
    untilChange = Millis.NEVER;
    for (int i = 0; i < guests.size(); i++) {
      guests.get(i).grant(limit, stretches);
      untilChange = Math.min(untilChange, guests.get(i).untilChange());
    }
  }

  /** Raises an equal limit by what the tasks under it leave over, until no more come under it. */
  private double fairLimit() {
    double limit = capacity / guests.size();
    while (true) {
      double spare = capacity;
      int wanting = 0;
      for (int i = 0; i < guests.size(); i++) {
        if (guests.get(i).demand() <= limit) {
          spare -= guests.get(i).demand();
        } else {
          wanting++;
        }
      }
      if (wanting == 0 || spare / wanting <= limit) {
        return limit;
      }
      limit = spare / wanting;
    }
  }
}
