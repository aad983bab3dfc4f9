package org.stridesim.lp.internal.slicing;

import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.Seekable;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.image.Reloader;

/** Copies of a model's arrivals at even distances, so that any arrival is reached at once. */
public final class Bookmarks implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST = 128;
  private static final long SHORTEST_DISTANCE = 1 << 16;

  /** An arrival that is later than all before it. Past the last, its time is infinite. */
  record Cut(long number, double time) {}

  private final Definition definition;
  private final long count;
  private final long distance;
  private final byte[][] copies;
  private transient @Nullable Reloader reloader;

  /** Skips once through the whole workload. */
  public Bookmarks(Definition definition) {
    Seekable<?> arrivals = start(definition);
    this.definition = definition;
    this.count = arrivals.count();
    this.distance = Math.max(SHORTEST_DISTANCE, count / MOST + 1);
    this.copies = new byte[(int) (count / distance) + 1][];
    try {
      for (int i = 0; i < copies.length; i++) {
        arrivals.skip(i == 0 ? 0 : distance);
        copies[i] = reloader().write(arrivals);
      }
    } catch (IOException e) {
      throw Reloader.uncopyableArrivals(e);
    }
  }

  static Seekable<?> start(Definition definition) {
    return (Seekable<?>) Objects.requireNonNull(definition.arrivals()).open();
  }

  private Reloader reloader() {
    if (reloader == null) {
      reloader = new Reloader(definition);
    }
    return reloader;
  }

  /** A new copy, whose next arrival is the one with this number. */
  Seekable<?> open(long number) {
    Seekable<?> arrivals = copy((int) (number / distance));
    arrivals.skip(number % distance);
    return arrivals;
  }

  private synchronized Seekable<?> copy(int index) {
    try {
      return (Seekable<?>) reloader().read(copies[index]);
    } catch (IOException | ClassNotFoundException e) {
      throw Reloader.uncopyableArrivals(e);
    }
  }

  /** The first cut at or after an arrival. */
  Cut cutAt(long number) {
    if (number == 0) {
      return new Cut(0, 0);
    }
    long last = Math.min(number, count) - 1;
    return cutAfter(open(last), last);
  }

  /** Moves arrivals past their next, which has this number, and all that come with it. */
  static Cut cutAfter(Seekable<?> arrivals, long number) {
    long next = number;
    for (double before = arrivals.nextTime();
        next < arrivals.count() && arrivals.nextTime() == before;
        next++) {
      arrivals.skip(1);
    }
    return new Cut(next, arrivals.nextTime());
  }
}
