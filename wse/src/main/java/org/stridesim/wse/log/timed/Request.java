package org.stridesim.wse.log.timed;

import java.util.List;
import org.stridesim.wse.log.format.TimedLine;

/** One timed line. Times are in milliseconds, on the clock of the server that wrote it. */
public final class Request {
  /** Hashes keep this many bits, so that a request is two words and a time on disk. */
  private static final int HASH_BITS = 40;

  private static final int REST = Long.SIZE - HASH_BITS;
  private static final int REST_MASK = (1 << REST) - 1;
  private static final int FLAG_BITS = 3;
  private static final int LOST_BITS = Integer.SIZE - 1 - REST;
  private static final List<TimedLine.Kind> KINDS = List.of(TimedLine.Kind.values());

  static final int MOST_ORIGINS = 1 << (REST - FLAG_BITS);

  public final Origin origin;

  /** How long it took, as the log has it. */
  public final float logged;

  final long id;
  final long key;
  final boolean isUnique;

  /** A further round at a shard counts as a fetch. */
  public TimedLine.Kind kind;

  /** Whether it is a user's request that one core answered by itself. */
  boolean isAlone;

  public double start;
  public double end;

  /** Its demand on a core, once that has been worked out. */
  public double work;

  Request(long time, long first, long second, List<Origin> origins) {
    id = first >>> REST;
    logged = Float.intBitsToFloat(((int) first & REST_MASK) << LOST_BITS);
    key = second >>> REST;
    origin = origins.get(((int) second & REST_MASK) >>> FLAG_BITS);
    kind = KINDS.get((int) (second >>> 1) & 3);
    isUnique = (second & 1) == 1;
    // The line's time is rounded down too.
    end = time + 0.5;
    start = end - logged - (origin.writer.isRounded() ? 0.5 : 0);
  }

  static long firstWord(TimedLine line) {
    return (line.id << REST) | (Float.floatToIntBits((float) line.took) >>> LOST_BITS);
  }

  static long secondWord(TimedLine line, TimedLine.Kind kind, int origin) {
    return (line.key << REST)
        | ((long) origin << FLAG_BITS)
        | ((long) KINDS.indexOf(kind) << 1)
        | (line.isUnique ? 1 : 0);
  }

  /** Whether another of the same time is a copy of this line. */
  boolean repeats(Request other) {
    return id == other.id
        && key == other.key
        && logged == other.logged
        && kind == other.kind
        && origin.writer.core().equals(other.origin.writer.core())
        && origin.writer.node().equals(other.origin.writer.node());
  }

  public String shard() {
    return origin.writer.shard();
  }
}
