package org.stridesim.queueing.internal.simulation.layout;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Ticks;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.NetworkNode;
import org.stridesim.queueing.internal.network.Reachability;
import org.stridesim.queueing.internal.network.Service;

/**
 * Where a network's fixed times can make two things happen at once.
 *
 * @param ticks what times are kept on; null where chance soon takes every job off them
 * @param repeats for each node, whether its service can end just as something else happens
 * @param neighbours for each node, those of its LP that it sends to
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every job, and never compared.
public record Ties(@Nullable Ticks ticks, boolean[] repeats, int[][] neighbours)
    implements Serializable {
  /** Sharing a server divides times, and this is a multiple of every count of jobs up to 10. */
  private static final int SHARES = 5040;

  /** A formula for the service time is tried for up to so many jobs. */
  private static final int JOBS = 10;

  /** A trace with more ticks than this to its mean is as good as random. */
  private static final double FINE = 10_000;

  /** Null if the network has no ties. */
  public static @Nullable Ties of(Network network, Reachability reach, SubnetLayout layout) {
    Survey survey = new Survey(network, reach);
    boolean[] repeats = new boolean[network.nodes().size()];
    int[][] neighbours = new int[repeats.length][];
    int repeating = 0;
    boolean isLive = false;
    for (int node = 0; node < repeats.length; node++) {
      int home = layout.seat(node).home();
      repeats[node] = reach.servicesAt(node).stream().anyMatch(Service::repeats);
      repeating += repeats[node] ? 1 : 0;
      isLive |= layout.seat(node).manner() == SubnetLayout.Manner.LIVE;
      neighbours[node] =
          reach.successors(node).stream()
              .filter(next -> layout.seat(next).home() == home)
              .mapToInt(Integer::intValue)
              .toArray();
    }
    // A timer starts when other things happen, so one fixed time can meet itself.
    boolean hasNet = network.hasTransitions();
    boolean keepsTime =
        hasNet
            ? repeating > 0
            : survey.hasChainWithoutChance() || (isLive && survey.sourceMeetsFixedTime());
    Ticks ticks = keepsTime ? survey.ticks() : null;
    return ticks != null || (isLive && repeating > 1) ? new Ties(ticks, repeats, neighbours) : null;
  }

  private record Survey(Network network, Reachability reach) {
    /** Whether some jobs meet nothing but fixed times, all their lives. */
    boolean hasChainWithoutChance() {
      BitSet timed = new BitSet();
      BitSet random = new BitSet();
      for (int node = 0; node < network.nodes().size(); node++) {
        for (int jobClass : reach.classesAt(node)) {
          Service service = network.visit(node, jobClass).service();
          if (service != null && service.mean() > 0) {
            (isRegular(service) ? timed : random).set(reach.chainOf(jobClass));
          }
        }
      }
      timed.andNot(random);
      return !timed.isEmpty();
    }

    /** Whether regular arrivals can meet others, or a fixed service, before chance moves them. */
    boolean sourceMeetsFixedTime() {
      BitSet seen = new BitSet();
      Deque<Integer> pending = new ArrayDeque<>();
      nodes()
          .filter(node -> network.nodes().get(node).type() == NetworkNode.Type.SOURCE)
          .forEach(pending::add);
      long met = 0;
      while (!pending.isEmpty()) {
        int node = pending.remove();
        if (!seen.get(node)) {
          seen.set(node);
          List<Service> services = reach.servicesAt(node);
          met += services.stream().filter(one -> one.mean() > 0 && isRegular(one)).count();
          if (services.isEmpty()
              || services.stream().anyMatch(one -> one.mean() == 0 || isRegular(one))) {
            pending.addAll(reach.successors(node));
          }
        }
      }
      return met > 1;
    }

    Ticks ticks() {
      Ticks ticks = Ticks.NONE;
      for (Service service :
          nodes().boxed().flatMap(node -> reach.servicesAt(node).stream()).toList()) {
        ticks = isRegular(service) ? including(ticks, service) : ticks;
      }
      return network.nodes().stream().anyMatch(node -> node.discipline().shares())
          ? new Ticks(ticks.seconds(), ticks.count() * SHARES)
          : ticks;
    }

    private IntStream nodes() {
      return IntStream.range(0, network.nodes().size());
    }

    private static boolean isRegular(Service service) {
      if (!service.isFixed() || service.isLoadDependent()) {
        return service.isFixed();
      }
      Ticks own = including(Ticks.NONE, service);
      return service.mean() * own.count() <= FINE * own.seconds()
          && service.fixedTimes(JOBS).allMatch(time -> own.holds(own.snap(time)));
    }

    private static Ticks including(Ticks ticks, Service service) {
      Ticks finer = ticks;
      for (double time : service.fixedTimes(JOBS).toArray()) {
        finer = finer.including(time);
      }
      return finer;
    }
  }
}
