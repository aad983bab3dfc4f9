package org.stridesim.wse.log.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.wse.log.format.TimedLine;
import org.stridesim.wse.log.request.QueryKey;

/** One query's way through the cluster, as far as the logs show it. */
public final class Trip {
  private final @Nullable Request own;
  private final List<Request> parts = new ArrayList<>(4);

  /** The coordinator's demand on a core, in milliseconds, once that has been worked out. */
  public double coordination;

  Trip(@Nullable Request own) {
    this.own = own;
  }

  void add(Request part) {
    if (part.kind == TimedLine.Kind.SEARCH && has(part)) {
      part.kind = TimedLine.Kind.FETCH;
    }
    parts.add(part);
  }

  /** Whether it has a line of the same phase and shard. */
  boolean has(Request part) {
    for (Request other : parts) {
      if (other.kind == part.kind && other.shard().equals(part.shard())) {
        return true;
      }
    }
    return false;
  }

  /** The coordinator's line; null if there is none, or if one core answered the query by itself. */
  public @Nullable Request own() {
    return own;
  }

  /** The shards' lines. */
  public List<Request> parts() {
    return parts;
  }

  /** All its lines, the coordinator's first. */
  public Stream<Request> requests() {
    return Stream.concat(Stream.ofNullable(own), parts.stream());
  }

  /** Those of the shards in one phase. */
  public List<Request> parts(TimedLine.Kind phase) {
    return parts.stream().filter(part -> part.kind == phase).toList();
  }

  /**
   * The coordinator's line; or else the first shard's, whose host is the likeliest to have
   * coordinated.
   */
  public Request head() {
    return own != null ? own : parts.get(0);
  }

  public String collection() {
    return head().origin.writer.collection();
  }

  /** Whether its start and end are known: a slow log has no line for the query as a whole. */
  public boolean isHeaded() {
    Request first = head();
    return own != null
        || (first.kind == TimedLine.Kind.SEARCH
            && (first.origin.writer.isSlowLog() || first.isAlone));
  }

  /** A hash of what was searched for. A query whose text is not logged never repeats. */
  public long key() {
    for (Request part : parts) {
      if (part.kind == TimedLine.Kind.SEARCH && part.key != 0) {
        return part.key;
      }
    }
    return head().key != 0
        ? head().key
        : QueryKey.ofExact(head().origin.place() + " " + head().end + " " + head().id);
  }

  public double start() {
    return own != null
        ? own.start
        : parts.stream().mapToDouble(part -> part.start).min().orElseThrow();
  }

  /** Milliseconds from its start to its end. */
  public double took() {
    return (own != null
            ? own.end
            : parts.stream().mapToDouble(part -> part.end).max().orElseThrow())
        - start();
  }
}
