package org.stridesim.wse.hosts;

import java.io.Serializable;

/** A piece of work for a host's cores. */
final class Chore implements Comparable<Chore>, Serializable {
  private static final long serialVersionUID = 1;

  /** What it is for. */
  enum Kind {
    /** A coordinator's own, before, between or after the phases. */
    COORDINATE,
    SEARCH,
    /** A search whose result was in the cache. */
    HIT,
    FETCH,
    /** Nobody waits for it. */
    UNTIMED
  }

  Kind kind;
  final long query;

  // Of a shard's request; see Wire.
  long key;
  long part;
  double work;
  double cachedWork;

  /** The service that each chore will have attained when this one is done. */
  double mark;

  /** Its number in the order of starting, which decides between equal marks. */
  long ticket;

  Chore(Kind kind, long query) {
    this.kind = kind;
    this.query = query;
  }

  @Override
  public int compareTo(Chore other) {
    return mark != other.mark
        ? Double.compare(mark, other.mark)
        : Long.compare(ticket, other.ticket);
  }
}
