package org.stridesim.driver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Draws a small open, closed or mixed network with product form, as a scenario. */
final class RandomNetwork {
  private static final List<String> ANY_TIME =
      List.of("exp(%s)", "erlang(%s, 3)", "lognormal(%s, 1.2)", "gamma(%s, 0.8)");

  private final SplittableRandom random;
  private final int stations;

  /** A class's name starts with 'c' if it is closed. Jobs switch between c0 and c0x. */
  private final List<String> classes = new ArrayList<>();

  private RandomNetwork(long seed) {
    random = new SplittableRandom(seed);
    stations = random.nextInt(2, 5);
    int closed = random.nextInt(3);
    for (int i = 0; i < closed; i++) {
      classes.add("c" + i);
    }
    if (closed > 0 && random.nextBoolean()) {
      classes.add("c0x");
    }
    for (int i = random.nextInt(closed == 0 ? 1 : 0, 3); i > 0; i--) {
      classes.add("o" + i);
    }
  }

  static String of(long seed) {
    return new RandomNetwork(seed).scenario();
  }

  private String scenario() {
    StringBuilder yaml = new StringBuilder("model: queueing\nwarmup: 200s\nclasses:\n");
    for (String name : classes) {
      String closed = "population: " + random.nextInt(1, 4) + ", reference: s0";
      yaml.append("  " + name + ": {" + (name.startsWith("c") ? closed : "") + "}\n");
    }
    yaml.append("nodes:\n");
    if (classes.stream().anyMatch(name -> name.startsWith("o"))) {
      yaml.append("  in: {type: source, arrivals: 0.15/s, to: s0}\n  out: {type: sink}\n");
    }
    for (int station = 0; station < stations; station++) {
      yaml.append(station(station));
    }
    return yaml.toString();
  }

  private String station(int number) {
    int kind = random.nextInt(5);
    int servers = random.nextInt(1, 4);
    String order = kind == 3 ? "fcfs" : pick(List.of("lcfs", "random"));
    String keys =
        switch (kind) {
          case 0 -> "type: delay";
          case 1 -> "discipline: ps\n    servers: " + servers;
          case 2 -> "discipline: lcfs-pr";
          default -> "discipline: " + order + "\n    servers: " + servers;
        };
    String shared = "exp(" + mean() + ")";
    StringBuilder yaml = new StringBuilder("  s" + number + ":\n    " + keys + "\n    classes:\n");
    for (String name : classes) {
      String service = kind > 2 ? shared : pick(ANY_TIME).formatted(mean());
      boolean switches = number == 1 && name.startsWith("c0") && classes.contains("c0x");
      yaml.append(
          "      "
              + name
              + ": {service: '"
              + service
              + "', to: "
              + targets(number, name, kind < 4));
      yaml.append(switches ? ", switch: {c0: 0.6, c0x: 0.4}}\n" : "}\n");
    }
    return yaml.toString();
  }

  /** The next in a ring, so that all are reached, and one other. Open jobs leave soon enough. */
  private String targets(int number, String jobClass, boolean mayLoop) {
    int next = (number + 1) % stations;
    int other = (next + random.nextInt(1, stations)) % stations;
    int leaving = jobClass.startsWith("o") ? 30 : 0;
    int onward = random.nextInt(50, 70);
    if (other == number && !mayLoop) {
      return leaving > 0 ? "{s" + next + ": 70%, out: 30%}" : "s" + next;
    }
    return "{s%d: %d%%, s%d: %d%%%s}"
        .formatted(next, onward, other, 100 - onward - leaving, leaving > 0 ? ", out: 30%" : "");
  }

  private String mean() {
    return String.format(Locale.ROOT, "%.2fs", random.nextDouble(0.3, 0.9));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
