package org.stridesim.queueing.internal.simulation.node;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Context;
import org.stridesim.lp.Ending;
import org.stridesim.lp.Event;
import org.stridesim.lp.LogicalProcess;
import org.stridesim.queueing.internal.network.JobClass;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.layout.SubnetLayout;
import org.stridesim.queueing.internal.simulation.layout.Ties;
import org.stridesim.queueing.internal.simulation.transit.Families;
import org.stridesim.queueing.internal.simulation.transit.Gate;
import org.stridesim.queueing.internal.simulation.transit.LocalState;
import org.stridesim.queueing.internal.simulation.transit.NetworkEvent;
import org.stridesim.queueing.internal.simulation.transit.Stop;
import org.stridesim.queueing.internal.simulation.transit.Transit;
import org.stridesim.queueing.internal.simulation.transit.Wiring;

/** An LP: one node, or several that share state. */
public final class Subnet implements LogicalProcess<NetworkEvent>, LocalState {
  private static final long serialVersionUID = 1;

  private final Wiring wiring;
  private final List<Integer> nodes;
  private final Stop[] stops;

  /** One for each of the network's regions; null for those of other LPs. */
  private final @Nullable Gate[] gates;

  private final @Nullable Families families;
  private final @Nullable PetriNet net;

  /** The wiring's, but null in an LP that a release saved which let rounding decide. */
  private final @Nullable Ties ties;

  private int closedJobsLost;

  /** The LP of some nodes, in its state at time 0. */
  public Subnet(Wiring wiring, List<Integer> nodes) {
    this.wiring = wiring;
    this.nodes = nodes;
    this.ties = wiring.ties();
    this.stops = new Stop[nodes.size()];
    this.gates = new Gate[wiring.sites().size()];
    boolean forks = false;
    for (int node : nodes) {
      PlacedNode place = wiring.places()[node];
      stops[place.seat().slot()] = stopFor(place);
      forks |= place.node().type().synchronises();
      if (place.region() >= 0 && gates[place.region()] == null) {
        gates[place.region()] = new Gate(wiring.sites().get(place.region()));
      }
    }
    this.families = forks ? new Families(wiring) : null;
    this.net =
        Arrays.stream(stops).anyMatch(Transition.class::isInstance)
            ? new PetriNet(stops, wiring)
            : null;
  }

  /** A node's behaviour, in its state at time 0. */
  public static Stop stopFor(PlacedNode place) {
    SubnetLayout.Manner manner = place.seat().manner();
    return switch (place.node().type()) {
      case SOURCE -> new JobSource(place);
      case SINK -> new JobSink(place);
      case ROUTER -> new Passage(place, new Exit(place));
      case DELAY ->
          manner == SubnetLayout.Manner.PORTABLE
              ? new Passage(place, new Exit(place))
              : new ServerQueue(place);
      case QUEUE -> manner == SubnetLayout.Manner.AHEAD ? new BookedQueue(place) : liveQueue(place);
      case FORK -> new Fork(place);
      case JOIN, SCALER -> new Join(place);
      case SEMAPHORE -> new Semaphore(place, new Exit(place));
      case PLACE -> new Place(place);
      case TRANSITION -> new Transition(place);
    };
  }

  private static Stop liveQueue(PlacedNode place) {
    return place.node().discipline().shares() ? new SharedQueue(place) : new ServerQueue(place);
  }

  @Override
  public Stop stop(PlacedNode place) {
    return stops[place.seat().slot()];
  }

  @Override
  public Gate gate(int region) {
    return Objects.requireNonNull(gates[region]);
  }

  @Override
  public Families families() {
    return Objects.requireNonNull(families);
  }

  @Override
  public void noteLossOfClosedJob() {
    closedJobsLost++;
  }

  @Override
  public void handle(Event<NetworkEvent> event, Context<NetworkEvent> context) {
    Transit transit = new Transit(wiring, ties, this, context);
    switch (event.kind()) {
      case START -> start(transit);
      case WAKE -> stop(placeOf(event)).wake(event.time(), transit);
      case ARRIVE -> transit.receive(jobOf(event), placeOf(event), event.time());
      case TASK_ENDED -> families().lose(jobOf(event), true, event.time(), transit);
      case TASK_LOST -> families().lose(jobOf(event), false, event.time(), transit);
      case FIRE -> {}
    }
    if (net != null) {
      net.act(event.time(), event.kind() == NetworkEvent.FIRE, transit);
    }
  }

  private PlacedNode placeOf(Event<NetworkEvent> event) {
    return wiring.places()[(int) (event.get(wiring.where()) >>> 32)];
  }

  private Job jobOf(Event<NetworkEvent> event) {
    long family = wiring.family() == null ? 0 : event.get(wiring.family());
    return new Job((int) event.get(wiring.where()), event.get(wiring.birth()), family);
  }

  private void start(Transit transit) {
    List<JobClass> classes = wiring.network().classes();
    for (int node : nodes) {
      if (transit.stop(node) instanceof JobSource source) {
        source.start(transit);
      }
      for (int jobClass = 0; jobClass < classes.size(); jobClass++) {
        for (int left = classes.get(jobClass).start().getOrDefault(node, 0); left > 0; left--) {
          transit.receive(new Job(jobClass, 0, 0), wiring.places()[node], 0);
        }
      }
    }
  }

  @Override
  public void finish(Ending ending) {
    for (Stop stop : stops) {
      stop.finish(ending);
      if (stop instanceof Facility facility && facility.place.region() >= 0) {
        facility.forEach(
            job -> gate(facility.place.region()).recordInside(ending, job, ending.time()));
      }
    }
    Arrays.stream(gates).filter(Objects::nonNull).forEach(gate -> gate.finish(ending));
    if (families != null) {
      families.finish(ending);
    }
    if (net != null) {
      net.finish(ending, wiring.network().hasSources());
    }
    wiring.scales().checkClock(ending);
    if (closedJobsLost > 0) {
      ending.warn(
          closedJobsLost
              + " jobs of closed classes were dropped at or after "
              + wiring.places()[nodes.get(0)].title()
              + ", so the figures are for a smaller population; make them wait or block instead");
    }
  }
}
