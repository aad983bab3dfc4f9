package org.stridesim.lp.scenario;

import java.util.List;
import java.util.Map;

/** A value in a scenario. Nodes never change, so aliases can share them. */
sealed interface Node {
  Place place();

  /** Text; {@code plain} if it had no quotes, so that it may stand for a number. */
  record Scalar(String text, boolean plain, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** Keys and their values, in the order written. */
  record Mapping(Map<String, Entry> entries, Place place) implements Node {}

  /** Nothing, where a value belongs. */
  record Empty(Place place) implements Node {}

  /** The trace of removing a key that was not there, kept in case the key is misspelt. */
  record Removed(Place place) implements Node {}

  /** A value in a mapping, and the place of its key. */
  record Entry(Place place, Node value) {}
}
