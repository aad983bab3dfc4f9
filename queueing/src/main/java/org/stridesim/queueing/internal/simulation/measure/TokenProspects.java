package org.stridesim.queueing.internal.simulation.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.network.Network;
import org.stridesim.queueing.internal.network.Reachability;

/** Tells what the arcs of a Petri net let go on for ever. It may expect more than happens. */
final class TokenProspects {
  private record Slot(int node, int jobClass) {
    static Slot of(Mode.Arc arc) {
      return new Slot(arc.node(), arc.jobClass());
    }
  }

  private final Set<Mode> recurring = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Slot> taken = new HashSet<>();
  private final Set<Slot> takenAtOnce = new HashSet<>();

  // Classes that firings go on giving, that they make more of, and that they end.
  private final BitSet given = new BitSet();
  private final BitSet made = new BitSet();
  private final BitSet ended = new BitSet();

  TokenProspects(Network network, Reachability reach) {
    List<Mode> modes = new ArrayList<>(network.modes().toList());
    modes.removeIf(
        mode -> !mode.takes().stream().allMatch(arc -> reach.arrives(arc.node(), arc.jobClass())));
    dropUnsupplied(modes, network, reach);
    modes.forEach(this::add);
  }

  /** A mode stops once it has used up an input that nothing refills, and so may the next. */
  private static void dropUnsupplied(List<Mode> modes, Network network, Reachability reach) {
    BitSet fed = new BitSet();
    for (int node = 0; !modes.isEmpty() && node < network.nodes().size(); node++) {
      fed.set(
          node,
          reach.senders(node).stream()
              .anyMatch(sender -> !network.nodes().get(sender).type().isOfNet()));
    }
    for (boolean shrinks = true; shrinks; ) {
      Set<Slot> refilled =
          modes.stream()
              .flatMap(mode -> mode.gives().stream())
              .map(Slot::of)
              .collect(Collectors.toSet());
      shrinks =
          modes.removeIf(
              mode ->
                  mode.takes().stream()
                      .anyMatch(arc -> !fed.get(arc.node()) && !refilled.contains(Slot.of(arc))));
    }
  }

  private void add(Mode mode) {
    recurring.add(mode);
    for (Mode.Arc arc : mode.takes()) {
      taken.add(Slot.of(arc));
      if (mode.delay() == null && arc.count() == 1 && mode.conditions().count() == 1) {
        takenAtOnce.add(Slot.of(arc));
      }
      if (mode.given(arc.jobClass()) == 0) {
        ended.set(arc.jobClass());
      }
    }
    for (Mode.Arc arc : mode.gives()) {
      given.set(arc.jobClass());
      if (mode.given(arc.jobClass()) > mode.taken(arc.jobClass())) {
        made.set(arc.jobClass());
      }
    }
  }

  boolean keepsFiring(Mode mode) {
    return recurring.contains(mode);
  }

  /** Whether tokens of a class keep leaving a place. */
  boolean leave(int place, int jobClass) {
    return taken.contains(new Slot(place, jobClass));
  }

  /** Whether they do, and can have stayed for some time. */
  boolean linger(int place, int jobClass) {
    return leave(place, jobClass) && !takenAtOnce.contains(new Slot(place, jobClass));
  }

  IntStream given() {
    return given.stream();
  }

  IntStream made() {
    return made.stream();
  }

  boolean ends(int jobClass) {
    return ended.get(jobClass);
  }
}
