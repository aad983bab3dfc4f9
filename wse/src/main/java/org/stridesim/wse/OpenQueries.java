package org.stridesim.wse;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A front node's unanswered queries, in a ring of reused objects that grows when it must. */
final class OpenQueries implements Serializable {
  private static final long serialVersionUID = 1;

  /** A front node sees every query whose number is its own modulo this. */
  private final int fronts;

  private Query[] ring = {new Query(), new Query()};

  OpenQueries(int fronts) {
    this.fronts = fronts;
  }

  Query open(long number) {
    while (slotOf(number).number >= 0) {
      grow();
    }
    Query query = slotOf(number);
    query.number = number;
    return query;
  }

  Query find(long number) {
    Query query = slotOf(number);
    if (query.number != number) {
      throw new IllegalStateException("query " + number + " is not open");
    }
    return query;
  }

  /** Null if the query has ended, as it may have when the slower of two replicas replies. */
  @Nullable Query findIfOpen(long number) {
    Query query = slotOf(number);
    return query.number == number ? query : null;
  }

  void close(Query query) {
    query.gathering = null;
    query.number = -1;
  }

  private Query slotOf(long number) {
    return ring[indexOf(number, ring.length)];
  }

  private int indexOf(long number, int length) {
    return (int) (number / fronts) & (length - 1);
  }

  private void grow() {
    Query[] larger = new Query[2 * ring.length];
    Arrays.setAll(larger, i -> new Query());
    for (Query query : ring) {
      if (query.number >= 0) {
        larger[indexOf(query.number, larger.length)] = query;
      }
    }
    ring = larger;
  }
}
