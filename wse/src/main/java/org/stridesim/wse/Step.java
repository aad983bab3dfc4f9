package org.stridesim.wse;

/** The events in the life of a query. */
enum Step {
  /** A user's query reaches a front node. */
  ARRIVAL,
  /** The front asks a cache node. */
  LOOKUP,
  /** The cache has the result. */
  HIT,
  /** It has not, and the front is to write the result when it has it. */
  MISS,
  /** It has not, but has already booked the write; see {@link CacheNode}. */
  BOOKED_MISS,
  /** The front asks one replica of an index partition. */
  SEARCH,
  /** That replica answers. */
  PARTIAL_RESULT,
  /** A result is stored in a cache node. */
  WRITE,
  /** The front tells a cache node how long a booked write really took. */
  WRITE_DELAY
}
