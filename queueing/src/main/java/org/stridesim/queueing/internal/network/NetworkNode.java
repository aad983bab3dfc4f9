package org.stridesim.queueing.internal.network;

import java.io.Serializable;
import java.util.List;

/**
 * A place that jobs visit.
 *
 * @param servers of a queue; unlimited for a delay
 * @param capacity the most jobs that a queue or place holds, in service included, or that wait at a
 *     fork
 * @param byPriority whether a class's priority comes before the discipline
 * @param limit the most jobs between a fork and its join
 * @param visits one for each class
 * @param modes those of a transition
 * @param speeds how fast a shared server works with 1, 2, ... jobs present, the last from there on;
 *     empty if its speed is steady
 */
public record NetworkNode(
    String name,
    Type type,
    int servers,
    int capacity,
    Discipline discipline,
    boolean byPriority,
    int limit,
    List<Visit> visits,
    List<Mode> modes,
    List<Double> speeds)
    implements Serializable {
  /** What a node does. */
  public enum Type {
    QUEUE,
    DELAY,
    SOURCE,
    SINK,
    ROUTER,
    FORK,
    JOIN,
    SEMAPHORE,
    SCALER,
    PLACE,
    TRANSITION;

    /** Whether it is part of a Petri net. */
    public boolean isOfNet() {
      return this == PLACE || this == TRANSITION;
    }

    /** Whether jobs wait here in some order, and can find it full. */
    boolean hasLine() {
      return this == QUEUE || this == FORK || this == PLACE;
    }

    /** Whether jobs get service here. */
    public boolean serves() {
      return this == QUEUE || this == DELAY;
    }

    /** Whether it splits jobs into tasks. */
    public boolean forks() {
      return this == FORK || this == SCALER;
    }

    /** Whether it merges tasks into their job. */
    public boolean joins() {
      return this == JOIN || this == SCALER;
    }

    /** Whether it must know which tasks belong together. */
    public boolean synchronises() {
      return forks() || joins() || this == SEMAPHORE;
    }
  }
}
