package org.stridesim.wse.hosts;

/** The events in the life of a query. */
enum HostEvent {
  /** A user's query reaches the host that will coordinate it. */
  ARRIVAL,
  /** The coordinator asks a replica for its best documents. */
  SEARCH,
  /** It asks the same replica for the documents that made the page. */
  FETCH,
  /** A replica answers either. */
  REPLY,
  /** Some work on a host may be done. */
  WAKE
}
