package org.stridesim.lp.scenario;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds nodes from the maps, lists and values that an importer made of a file. */
record ImportedTree(Place file) {
  /** A number whose point lies further from its digits than this keeps its exponent. */
  private static final int MOST_ZEROS = 50;

  /** The node for a value, which stands at {@code place} unless it says otherwise. */
  Node nodeOf(Object value, Place place) {
    if (value instanceof Scenario.Sourced sourced) {
      return nodeOf(sourced.value(), new Place(file.name() + ":" + sourced.line(), file.folder()));
    } else if (value instanceof List<?> items) {
      return new Node.Sequence(items.stream().map(item -> nodeOf(item, place)).toList(), place);
    } else if (value instanceof Map<?, ?> mapping) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      mapping.forEach(
          (key, item) -> {
            Node node = nodeOf(item, place);
            entries.put(key.toString(), new Node.Entry(node.place(), node));
          });
      return new Node.Mapping(entries, place);
    }
    String text =
        value instanceof BigDecimal number && Math.abs((long) number.scale()) <= MOST_ZEROS
            ? number.toPlainString()
            : value.toString();
    return new Node.Scalar(text, !(value instanceof String), place);
  }
}
