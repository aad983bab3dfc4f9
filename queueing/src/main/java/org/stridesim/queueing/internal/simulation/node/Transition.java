package org.stridesim.queueing.internal.simulation.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.queueing.internal.network.Mode;
import org.stridesim.queueing.internal.simulation.job.Job;
import org.stridesim.queueing.internal.simulation.layout.PlacedNode;
import org.stridesim.queueing.internal.simulation.transit.Stop;
import org.stridesim.queueing.internal.simulation.transit.Transit;

/** Moves the tokens of a firing. Those that it gives of a class stand for those that it took. */
final class Transition implements Stop {
  private static final long serialVersionUID = 1;

  final PlacedNode place;

  /** For each mode, the classes on its arcs in and out, and how many of each it gives. */
  private final int[][] classes;

  private final int[][] given;

  Transition(PlacedNode place) {
    List<Mode> modes = place.node().modes();
    this.place = place;
    this.classes = new int[modes.size()][];
    this.given = new int[modes.size()][];
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      classes[i] =
          Stream.concat(mode.takes().stream(), mode.gives().stream())
              .mapToInt(Mode.Arc::jobClass)
              .distinct()
              .toArray();
      given[i] = Arrays.stream(classes[i]).map(jobClass -> (int) mode.given(jobClass)).toArray();
    }
  }

  @Override
  public void arrive(Job job, double time, Transit transit) {
    throw new IllegalStateException("a job was sent to the transition " + place.title());
  }

  /** The first half of a firing: empties the input arcs. */
  List<Job> take(int mode, double now, Transit transit) {
    List<Job> taken = new ArrayList<>();
    for (Mode.Arc arc : place.node().modes().get(mode).takes()) {
      Place from = (Place) transit.stop(arc.node());
      for (int i = 0; i < arc.count(); i++) {
        Job token = from.take(arc.jobClass(), now, transit);
        place.probes().arrivalRate().count(transit.context(), token.jobClass, now);
        transit.completeCycle(token, place.index(), now);
        taken.add(token);
      }
    }
    return taken;
  }

  /** The second half: fills the output arcs. It returns how many tokens that took. */
  int give(int index, List<Job> taken, double now, Transit transit) {
    Mode mode = place.node().modes().get(index);
    place.probes().firings().count(transit.context(), index, now);
    for (Mode.Arc arc : mode.takes()) {
      ((Place) transit.stop(arc.node())).refill(arc.count(), now, transit);
    }
    List<Job> tokens = new ArrayList<>();
    for (int i = 0; i < classes[index].length; i++) {
      int jobClass = classes[index][i];
      Iterator<Job> heirs = heirs(taken, jobClass, given[index][i], now, transit).iterator();
      for (Mode.Arc arc : mode.gives()) {
        for (int left = arc.jobClass() == jobClass ? arc.count() : 0; left > 0; left--) {
          Job token = heirs.next();
          token.peer = arc.node();
          tokens.add(token);
        }
      }
    }
    // Where they meet in a queue or compete for room, no class comes first.
    shuffle(tokens, transit.random());
    for (Job token : tokens) {
      place.probes().throughput().count(transit.context(), token.jobClass, now);
      transit.move(token, place, token.peer, now);
    }
    return tokens.size();
  }

  /**
   * The tokens to give of a class, in random order. Tasks go on as they are. Whole jobs share the
   * age of those that were taken, which end here if there are none.
   */
  private static List<Job> heirs(
      List<Job> taken, int jobClass, int count, double now, Transit transit) {
    List<Job> heirs = new ArrayList<>(count);
    for (Job token : taken) {
      if (token.jobClass == jobClass && token.isTask()) {
        heirs.add(token);
      }
    }
    int tasks = heirs.size();
    shuffle(heirs, transit.random());
    while (heirs.size() > count) {
      transit.end(heirs.remove(heirs.size() - 1), now);
    }
    double age = 0;
    for (Job token : taken) {
      if (token.jobClass == jobClass && !token.isTask()) {
        age += now - token.birth;
        if (count <= tasks) {
          transit.end(token, now);
        }
      }
    }
    while (heirs.size() < count) {
      heirs.add(new Job(jobClass, transit.snap(now - age / (count - tasks), now), 0));
    }
    if (tasks > 0 && count > tasks) {
      shuffle(heirs, transit.random());
    }
    return heirs;
  }

  private static void shuffle(List<Job> tokens, RandomStream random) {
    for (int i = tokens.size() - 1; i > 0; i--) {
      Collections.swap(tokens, i, random.below(i + 1));
    }
  }
}
