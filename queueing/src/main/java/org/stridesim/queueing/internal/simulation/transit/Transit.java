package org.stridesim.queueing.internal.simulation.transit;

import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Context;
import org.stridesim.lp.Message;
import org.stridesim.lp.Ticks;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.layout.SubnetLayout;
import org.stridesim.queueing.internal.simulation.layout.Ties;

/** Moves jobs between nodes, for the span of one event. */
public final class Transit {
  /** After this many nodes in one event, a job that can go on by an event does. */
  private static final int LONG_WAY = 32;

  /** One that cannot, and has come this far, goes round in a circle that takes no time. */
  private static final int ENDLESS = 400;

  /**
   * Departures bring forward no more than so many others, one within another, to spare the stack.
   */
  private static final int MOST_SETTLING = 200;

  private final Wiring wiring;
  private final @Nullable Ties ties;
  private final LocalState local;
  private final Context<NetworkEvent> context;
  private final RandomStream random;

  private int depth;
  private int settling;
  private int sent;

  /** The earliest time for which this LP has sent itself an event. */
  private double soonest = Double.POSITIVE_INFINITY;

  /** A job that has left, and whose object can serve for the next. */
  private @Nullable Job spare;

  /** For the event that a context belongs to. */
  public Transit(
      Wiring wiring, @Nullable Ties ties, LocalState local, Context<NetworkEvent> context) {
    this.wiring = wiring;
    this.ties = ties;
    this.local = local;
    this.context = context;
    this.random = context.random();
  }

  /** That of the event. */
  public Context<NetworkEvent> context() {
    return context;
  }

  /** The stream of this LP. */
  public RandomStream random() {
    return random;
  }

  /** How many jobs have gone on by an event. */
  public int sent() {
    return sent;
  }

  /** Whether this LP has sent itself an event for the present instant. */
  public boolean hasSentAt(double now) {
    return soonest <= now;
  }

  /** Jobs per second from all sources. */
  public double inflow() {
    return wiring.scales().inflow();
  }

  /** The forked jobs of this LP. */
  public Families families() {
    return local.families();
  }

  /** The behaviour of a node that is portable or belongs to this LP. */
  public Stop stop(int node) {
    Stop portable = wiring.portable()[node];
    return portable != null ? portable : local.stop(wiring.places()[node]);
  }

  /** Whether a node can hold jobs that a router would count. */
  public boolean isWatchable(int node) {
    return SubnetLayout.isWatchable(wiring.places()[node].node());
  }

  /** Whether two things can happen at once in this network. */
  public boolean hasTies() {
    return ties != null;
  }

  /** The time that is a span after another, without the error of their sum if it is a tick. */
  public double after(double time, double span) {
    return ties == null ? time + span : Math.max(time, snap(time + span, time + span));
  }

  /** A time, or a difference of times up to a later one, without its error if it is a tick. */
  public double snap(double value, double later) {
    Ticks ticks = ties == null ? null : ties.ticks();
    return ticks == null ? value : ticks.snap(value, later);
  }

  /**
   * Lets the jobs leave a node that are due to at this time, before another comes or looks: their
   * timers may be later in the order of events, or by a rounding error.
   */
  public void settle(int node, double time) {
    if (ties != null && settling < MOST_SETTLING && isWatchable(node)) {
      // Other jobs move, each on a way of its own.
      int way = depth;
      depth = 0;
      settling++;
      stop(node).settle(time, ties, this);
      settling--;
      depth = way;
    }
  }

  /** Whether some job waits in mid-move for others to leave. */
  public boolean isSettling() {
    return settling > 0;
  }

  /** A whole job, in the object of one that has left if there is one. */
  public Job newJob(int jobClass, double birth) {
    Job job = spare;
    if (job == null) {
      return new Job(jobClass, birth, 0);
    }
    spare = null;
    job.jobClass = jobClass;
    job.birth = birth;
    job.family = 0;
    return job;
  }

  /** Sets a timer for a node of this LP. */
  public void wakeAt(PlacedNode place, double time) {
    soonest = time < soonest ? time : soonest;
    context
        .send(context.self(), NetworkEvent.WAKE, time)
        .with(wiring.where(), (long) place.index() << 32);
  }

  /**
   * Hands a job to its next node: by a call where that keeps each node's order, else by an event.
   */
  public void move(Job job, PlacedNode from, int node, double time) {
    PlacedNode to = wiring.places()[node];
    boolean leavesRegion = from.region() >= 0 && from.region() != to.region();
    if (leavesRegion) {
      local.gate(from.region()).leave(job, time, context);
    }
    completeCycle(job, node, time);
    if (to.seat().manner() == SubnetLayout.Manner.PORTABLE
        ? depth < LONG_WAY
        : from.seat().callsInto(to.seat())) {
      if (++depth > ENDLESS) {
        throw new BadInputException(
            "jobs pass "
                + to.title()
                + " over and over at t="
                + time
                + " s without taking any time; give their loop a service time, or a way out");
      }
      deliver(job, from, to, time, leavesRegion);
      depth--;
    } else {
      send(to, NetworkEvent.ARRIVE, job, time);
      if (leavesRegion) {
        local.gate(from.region()).letOneIn(this);
      }
    }
  }

  private void deliver(Job job, PlacedNode from, PlacedNode to, double time, boolean leavesRegion) {
    job.peer = from.index();
    if (to.region() >= 0 && to.region() != from.region()) {
      local.gate(to.region()).arrive(job, to.index(), time, this);
    } else {
      stop(to.index()).arrive(job, time, this);
    }
    if (leavesRegion) {
      local.gate(from.region()).letOneIn(this);
    }
  }

  /** Takes in a job that comes by an event, or is there at the start. */
  public void receive(Job job, PlacedNode place, double time) {
    if (place.region() >= 0) {
      local.gate(place.region()).arrive(job, place.index(), time, this);
    } else {
      stop(place.index()).arrive(job, time, this);
    }
  }

  private void send(PlacedNode to, NetworkEvent kind, Job job, double time) {
    sent++;
    boolean staysHere = to.seat().manner() == SubnetLayout.Manner.PORTABLE;
    int address = staysHere ? context.self() : wiring.addresses()[to.seat().home()];
    soonest = address == context.self() && time < soonest ? time : soonest;
    Message message =
        context
            .send(address, kind, time)
            .with(wiring.where(), (long) to.index() << 32 | job.jobClass)
            .with(wiring.birth(), job.birth);
    if (wiring.family() != null) {
      message.with(wiring.family(), job.family);
    }
    spare = job;
  }

  /** Starts a closed job's next cycle, if this node is its reference. */
  public void completeCycle(Job job, int node, double time) {
    if (wiring.references()[job.jobClass] == node && !job.isTask()) {
      wiring.system().complete(context, job, time);
      job.birth = time;
    }
  }

  /** Ends a job or task that has reached a sink. */
  public void end(Job job, double time) {
    if (job.isTask()) {
      tellFork(job, NetworkEvent.TASK_ENDED, time);
    } else {
      wiring.system().complete(context, job, time);
      spare = job;
    }
  }

  /** Drops a job or task at a node. */
  public void drop(Job job, PlacedNode place, double time) {
    place.probes().dropRate().count(context, job.jobClass, time);
    leaveRegion(job, place, time);
    discard(job, time);
    admitToRegion(place);
  }

  /** Takes back a job's room in its node's region, if any. {@link #admitToRegion} must follow. */
  public void leaveRegion(Job job, PlacedNode place, double time) {
    if (place.region() >= 0) {
      local.gate(place.region()).leave(job, time, context);
    }
  }

  /** Lets a job into that region, for one that has left. */
  public void admitToRegion(PlacedNode place) {
    if (place.region() >= 0) {
      local.gate(place.region()).letOneIn(this);
    }
  }

  /** Drops a job or task that is at no node. */
  void discard(Job job, double time) {
    if (!job.isTask()) {
      wiring.system().dropRate().count(context, job.jobClass, time);
      if (wiring.references()[job.jobClass] >= 0) {
        local.noteLossOfClosedJob();
      }
    }
    lose(job, time);
  }

  /** Forgets a job or task, without counting it as dropped. */
  void lose(Job job, double time) {
    if (job.isTask()) {
      tellFork(job, NetworkEvent.TASK_LOST, time);
    }
  }

  private void tellFork(Job task, NetworkEvent kind, double time) {
    send(wiring.places()[Families.forkOf(task.family, wiring)], kind, task, time);
  }
}
