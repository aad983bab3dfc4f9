package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a transition fires.
 *
 * @param name null for the one mode of a transition that names none
 * @param delay from being enabled to firing; null if it is immediate
 * @param servers the most timers that it runs at once
 * @param priority among firings that tie, the larger goes first
 * @param weight the chance of each of its timers among those that still tie
 * @param unless its inhibitor arcs
 */
public record Mode(
    @Nullable String name,
    @Nullable Service delay,
    int servers,
    int priority,
    double weight,
    List<Arc> takes,
    List<Arc> unless,
    List<Arc> gives)
    implements Serializable {
  /** So many tokens of one class, at least 1, at a node. */
  public record Arc(int node, int jobClass, int count) implements Serializable {}

  /** The arcs from places, which decide whether it is enabled. */
  public Stream<Arc> conditions() {
    return Stream.concat(takes.stream(), unless.stream());
  }

  /** All its arcs. */
  public Stream<Arc> arcs() {
    return Stream.concat(conditions(), gives.stream());
  }

  /** How many tokens of a class a firing takes. */
  public long taken(int jobClass) {
    return total(takes, jobClass);
  }

  /** How many it gives. */
  public long given(int jobClass) {
    return total(gives, jobClass);
  }

  private static long total(List<Arc> arcs, int jobClass) {
    return arcs.stream().filter(arc -> arc.jobClass() == jobClass).mapToLong(Arc::count).sum();
  }
}
