package org.stridesim.wse.hosts;

import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.io.Serializable;
import org.stridesim.lp.Context;
import org.stridesim.lp.Sharing;
import org.stridesim.lp.Station;
import org.stridesim.lp.Utilization;

/** A host's cores, which all its work shares equally. */
final class Processor implements Sharing, Serializable {
  private static final long serialVersionUID = 1;

  private final int cores;
  private final ObjectHeapPriorityQueue<Chore> chores = new ObjectHeapPriorityQueue<>();
  private final double[] attained = new double[1];
  private final double[] rates = new double[1];

  /**
   * Books the same work in order of arrival. The total is the same, and so the engine sees an
   * overload or a backlog as it arises.
   */
  private final Station books;

  private double updated;
  private long tickets;

  Processor(Utilization utilization) {
    cores = utilization.servers();
    books = new Station(utilization);
  }

  /** Moves its clock on, and returns it. A late event does not turn it back. */
  double advance(double time) {
    if (time > updated) {
      serve(time - updated);
      updated = time;
    }
    return updated;
  }

  void start(Chore chore, double work, Context<HostEvent> context) {
    books.serveInOrder(context, updated, work);
    chore.mark = attained[0] + work;
    chore.ticket = tickets++;
    chores.enqueue(chore);
    divide(Math.min(cores, chores.size()), 1);
  }

  /** When the next chore is done, unless others come; infinite if there is none. */
  double nextFinish() {
    return chores.isEmpty()
        ? Double.POSITIVE_INFINITY
        : updated + timeUntil(0, chores.first().mark);
  }

  /** Takes out the chore that is done next. */
  Chore finish() {
    Chore done = chores.dequeue();
    divide(Math.min(cores, chores.size()), 1);
    return done;
  }

  @Override
  public double[] attained() {
    return attained;
  }

  @Override
  public double[] rates() {
    return rates;
  }

  @Override
  public int jobs(int jobClass) {
    return chores.size();
  }
}
