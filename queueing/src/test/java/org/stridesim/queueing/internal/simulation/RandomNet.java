package org.stridesim.queueing.internal.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A small generalised stochastic Petri net, drawn at random. A slot is one class at one place, and
 * a marking has the count of each slot, with the tokens that wait outside.
 */
record RandomNet(int classes, List<Slot> slots, List<Mode> modes) {
  record Slot(int start, int capacity, boolean waits) {}

  /** A rate of 0 is an immediate mode. Arcs lead from slots to counts. */
  record Mode(
      int rate,
      int servers,
      int priority,
      int weight,
      Map<Integer, Integer> takes,
      Map<Integer, Integer> unless,
      Map<Integer, Integer> gives) {}

  static final int UNLIMITED = 1000;

  static RandomNet draw(Random random) {
    int classes = 1 + random.nextInt(2);
    int size = classes * (2 + random.nextInt(4 - classes));
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int capacity = random.nextBoolean() ? UNLIMITED : 1 + random.nextInt(3);
      slots.add(
          new Slot(random.nextInt(Math.min(capacity, 3) + 1), capacity, random.nextBoolean()));
    }
    List<Mode> modes = new ArrayList<>();
    for (int left = size + 2 + random.nextInt(4); left > 0; left--) {
      Map<Integer, Integer> takes =
          arcs(random, size, random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2));
      modes.add(
          new Mode(
              !takes.isEmpty() && random.nextInt(5) < 2 ? 0 : 1 + random.nextInt(3),
              !takes.isEmpty() && random.nextBoolean() ? UNLIMITED : 1 + random.nextInt(2),
              random.nextInt(4) / 3,
              1 + random.nextInt(4),
              takes,
              arcs(random, size, random.nextInt(3) / 2),
              arcs(random, size, 1 + random.nextInt(2))));
    }
    return new RandomNet(classes, slots, modes);
  }

  private static Map<Integer, Integer> arcs(Random random, int slots, int count) {
    Map<Integer, Integer> arcs = new LinkedHashMap<>();
    IntStream.range(0, count)
        .forEach(i -> arcs.put(random.nextInt(slots), 1 + random.nextInt(3) / 2));
    return arcs;
  }

  /** A slot's place and class, as a metric's key has them. */
  String slotName(int slot) {
    return "p" + slot / classes + " c" + slot % classes;
  }

  /** The same for a mode. Each transition has two. */
  static String modeName(int mode) {
    return "t" + mode / 2 + " m" + mode % 2;
  }

  String yaml() {
    StringBuilder yaml = new StringBuilder("classes:\n");
    for (int jobClass = 0; jobClass < classes; jobClass++) {
      StringJoiner start = new StringJoiner(", ", "{", "}");
      for (int slot = jobClass; slot < slots.size(); slot += classes) {
        start.add("p" + slot / classes + ": " + slots.get(slot).start());
      }
      yaml.append("  c" + jobClass + ": {start: " + start + "}\n");
    }
    yaml.append("nodes:\n");
    for (int i = 0; i < slots.size(); i++) {
      String room =
          "capacity: %s, when_full: %s"
              .formatted(limit(slots.get(i).capacity()), slots.get(i).waits() ? "wait" : "drop");
      if (classes == 1) {
        yaml.append("  p" + i + ": {type: place, " + room + "}\n");
      } else {
        yaml.append(
            i % classes == 0 ? "  p" + i / classes + ":\n    type: place\n    classes:\n" : "");
        yaml.append("      c" + i % classes + ": {" + room + "}\n");
      }
    }
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      yaml.append(i % 2 == 0 ? "  t" + i / 2 + ":\n    type: transition\n    modes:\n" : "");
      yaml.append(
          "      m%d: {delay: %s, servers: %s, priority: %d, weight: %d, takes: %s, unless: %s, gives: %s}\n"
              .formatted(
                  i % 2,
                  mode.rate() == 0 ? "0" : "exp(" + 1.0 / mode.rate() + "s)",
                  limit(mode.servers()),
                  mode.priority(),
                  mode.weight(),
                  written(mode.takes()),
                  written(mode.unless()),
                  written(mode.gives())));
    }
    return yaml.toString();
  }

  private static String limit(int limit) {
    return limit == UNLIMITED ? "unlimited" : Integer.toString(limit);
  }

  private String written(Map<Integer, Integer> arcs) {
    Map<String, Map<String, Integer>> byPlace = new LinkedHashMap<>();
    arcs.forEach(
        (slot, count) ->
            byPlace
                .computeIfAbsent("p" + slot / classes, place -> new LinkedHashMap<>())
                .put("c" + slot % classes, count));
    return byPlace.toString().replace("=", ": ");
  }

  /** How many of a mode's servers are enabled. */
  int degree(Mode mode, List<Integer> marking) {
    int degree = mode.servers();
    for (Map.Entry<Integer, Integer> arc : mode.takes().entrySet()) {
      degree = Math.min(degree, inside(arc.getKey(), marking) / arc.getValue());
    }
    return mode.unless().entrySet().stream()
            .anyMatch(arc -> inside(arc.getKey(), marking) >= arc.getValue())
        ? 0
        : degree;
  }

  private int inside(int slot, List<Integer> marking) {
    return Math.min(marking.get(slot), slots.get(slot).capacity());
  }

  List<Integer> after(Mode mode, List<Integer> marking) {
    List<Integer> next = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      int count =
          marking.get(i) - mode.takes().getOrDefault(i, 0) + mode.gives().getOrDefault(i, 0);
      next.add(slots.get(i).waits() ? count : Math.min(count, slots.get(i).capacity()));
    }
    return next;
  }
}
