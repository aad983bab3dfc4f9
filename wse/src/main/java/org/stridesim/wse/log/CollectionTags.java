package org.stridesim.wse.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stridesim.lp.scenario.BadInputException;

/** Puts the number of a query's collection into the low bits of its key. */
public final class CollectionTags {
  /** How many bits that takes. */
  public static final int BITS = 16;

  private static final int MASK = (1 << BITS) - 1;

  private final Map<String, Integer> tags = new LinkedHashMap<>(Map.of("", 0));

  /** Where a key's collection stands in {@link #names}. */
  public static int of(long key) {
    return (int) key & MASK;
  }

  /** The key of a query that asks a collection; an empty name if the log gives none. */
  long tagged(long key, String collection) {
    int tag = tags.computeIfAbsent(collection, unseen -> tags.size());
    if (tag > MASK) {
      throw new BadInputException(
          "workload.log: names over " + MASK + " collections; check its column 'collection'");
    }
    return (key << BITS) | tag;
  }

  /** The first is empty, and stands for none. */
  List<String> names() {
    return List.copyOf(tags.keySet());
  }
}
