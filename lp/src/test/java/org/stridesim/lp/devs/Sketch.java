package org.stridesim.lp.devs;

import static org.stridesim.lp.devs.Capricious.INPUTS;
import static org.stridesim.lp.devs.Capricious.OUTPUTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random hierarchy as plain data, from which both simulators are set up. No parts: atomic. */
record Sketch(int number, long seed, List<Sketch> parts, List<Link> links) {
  /** Stands for the coupled model itself at either end of a link. */
  static final int SELF = -1;

  /** A coupling, whose translation appends a suffix. */
  record Link(int from, int fromPort, int to, int toPort, String suffix, double delay) {}

  /** Couplings between siblings take one of the given delays. */
  static Sketch random(long seed, double... delays) {
    return coupled(new Random(seed), new int[1], 0, delays);
  }

  private static Sketch coupled(Random random, int[] count, int depth, double[] delays) {
    List<Sketch> parts = new ArrayList<>();
    for (int left = 2 + random.nextInt(3); left > 0; left--) {
      parts.add(
          depth < 3 && random.nextInt(3) == 0
              ? coupled(random, count, depth + 1, delays)
              : new Sketch(count[0]++, random.nextLong(), List.of(), List.of()));
    }
    List<Link> links = new ArrayList<>();
    for (int from = SELF; from < parts.size(); from++) {
      for (int to = SELF; to < parts.size(); to++) {
        for (int ports = 0; from != to && ports < 4; ports++) {
          if (random.nextInt(5) == 0) {
            String suffix = random.nextBoolean() ? "" : "/" + links.size();
            double delay = from == SELF || to == SELF ? 0 : delays[random.nextInt(delays.length)];
            links.add(new Link(from, ports / 2, to, ports % 2, suffix, delay));
          }
        }
      }
    }
    return new Sketch(-1, 0, parts, links);
  }

  Coupled build() {
    Coupled model =
        new Coupled("coupled", INPUTS.get(0), INPUTS.get(1), OUTPUTS.get(0), OUTPUTS.get(1));
    List<Component> built = parts.stream().map(part -> part.addTo(model)).toList();
    for (Link link : links) {
      Pin<String> from =
          link.from() == SELF
              ? model.pin(INPUTS.get(link.fromPort()))
              : built.get(link.from()).pin(OUTPUTS.get(link.fromPort()));
      Pin<String> to =
          link.to() == SELF
              ? model.pin(OUTPUTS.get(link.toPort()))
              : built.get(link.to()).pin(INPUTS.get(link.toPort()));
      String suffix = link.suffix();
      (suffix.isEmpty() ? model.connect(from, to) : model.connect(from, to, text -> text + suffix))
          .delay(link.delay());
    }
    return model;
  }

  private Component addTo(Coupled parent) {
    int own = number;
    long start = seed;
    return parts.isEmpty()
        ? parent.add("kind" + own % 3, () -> new Capricious(own, start))
        : parent.add(build());
  }
}
