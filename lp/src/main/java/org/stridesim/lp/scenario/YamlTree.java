package org.stridesim.lp.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Builds nodes from YAML events. The library's composer cannot be used, because inside braces and
 * brackets YAML splits {@code lognormal(25ms, 2)} at the comma, and the pieces must be rejoined
 * before keys are compared.
 */
final class YamlTree {
  private static final int MAX_VALUES = 1_000_000;
  private static final int CHARACTERS_PER_VALUE = 32;
  private static final int MAX_PIECES = 16;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private record Anchored(Node node, int values) {}

  private final YamlEvents events;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** Values so far, each alias counted as all that it stands for, and a long text as several. */
  private int values;

  private YamlTree(YamlEvents events) {
    this.events = events;
  }

  static Node ofFile(String yaml, Place file) {
    return new YamlTree(new YamlEvents(yaml, file, true)).onlyDocument(file);
  }

  static Node ofOption(String yaml, Place option) {
    return new YamlTree(new YamlEvents(yaml, option, false)).onlyDocument(option);
  }

  private Node onlyDocument(Place source) {
    Node document = new Node.Empty(source);
    events.skip(1);
    while (events.next() instanceof DocumentStartEvent start) {
      Node node = node();
      events.skip(1);
      if (document instanceof Node.Empty) {
        document = node;
      } else if (!(node instanceof Node.Empty)) {
        throw events
            .place(start)
            .error("a second YAML document starts here; keep one scenario in a file");
      }
    }
    rejectDeep(document, 0);
    return document;
  }

  /** Aliases can nest values more deeply than the brackets show. */
  private static void rejectDeep(Node node, int depth) {
    if (depth > YamlEvents.MAX_DEPTH) {
      throw node.place()
          .error("aliases nest this more than " + YamlEvents.MAX_DEPTH + " deep; use fewer");
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> rejectDeep(item, depth + 1));
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(entry -> rejectDeep(entry.value(), depth + 1));
    }
  }

  private Node node() {
    NodeEvent event = (NodeEvent) events.next();
    Place place = events.place(event);
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), place);
    }
    int before = values++;
    Node node;
    if (event instanceof CollectionStartEvent start) {
      rejectCustomTag(start.getTag(), place);
      node =
          start instanceof MappingStartEvent
              ? mapping(start.isFlow(), place)
              : sequence(start.isFlow(), place);
    } else {
      node = scalar((ScalarEvent) event, place);
      values += ((ScalarEvent) event).getValue().length() / CHARACTERS_PER_VALUE;
    }
    event
        .getAnchor()
        .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private Node aliased(String name, Place place) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw place.error(
          "no finished value is marked &"
              + name
              + " before this alias; mark one, or quote the text");
    }
    values += anchored.values();
    if (values > MAX_VALUES) {
      throw place.error("aliases expand to more than " + MAX_VALUES + " values; use fewer");
    }
    return anchored.node();
  }

  private static Node scalar(ScalarEvent event, Place place) {
    rejectCustomTag(event.getTag(), place);
    String text = event.getValue();
    return text.isBlank() || (event.isPlain() && NULLS.contains(text))
        ? new Node.Empty(place)
        : new Node.Scalar(text, event.isPlain(), place);
  }

  private static void rejectCustomTag(Optional<String> tag, Place place) {
    if (tag.isPresent() && !tag.get().startsWith("tag:yaml.org,2002:")) {
      throw place.error("the tag " + tag.get() + " means nothing in a scenario; remove it");
    }
  }

  private Node sequence(boolean flow, Place place) {
    List<Node> items = new ArrayList<>();
    while (!(events.peek(0) instanceof CollectionEndEvent)) {
      items.add(flow ? rejoined(false) : node());
    }
    events.skip(1);
    return new Node.Sequence(items, place);
  }

  private Node mapping(boolean flow, Place place) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (!(events.peek(0) instanceof CollectionEndEvent)) {
      Node written = node();
      if (!(written instanceof Node.Scalar key)) {
        throw written.place().error("a key must be a word; write key: value");
      }
      Node.Entry first =
          entries.put(key.text(), new Node.Entry(key.place(), flow ? rejoined(true) : node()));
      if (first != null) {
        throw key.place()
            .error(
                "duplicate key "
                    + Spelling.quote(key.text())
                    + ", first given at "
                    + first.place().name()
                    + "; keep one of them");
      }
    }
    events.skip(1);
    Node.Entry merge = entries.remove("<<");
    if (merge != null) {
      inherit(merge.value(), entries);
    }
    return new Node.Mapping(entries, place);
  }

  private static void inherit(Node source, Map<String, Node.Entry> entries) {
    if (source instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entries::putIfAbsent);
    } else if (source instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> inherit(item, entries));
    } else {
      throw source.place().error("only mappings can be merged; write <<: *name");
    }
  }

  /**
   * The next value, with any pieces that commas split from it: list items, or in a mapping keys
   * with no value. {@code 500,000} is rejoined too, so that it is refused rather than read as 500.
   */
  private Node rejoined(boolean inMapping) {
    Event head = events.peek(0);
    Node node = node();
    if (!(head instanceof ScalarEvent first && node instanceof Node.Scalar && first.isPlain())) {
      return node;
    }
    int stride = inMapping ? 2 : 1;
    String text = first.getValue();
    ScalarEvent last = first;
    int pieces = 0;
    while (pieces < MAX_PIECES
        && events.peek(pieces * stride) instanceof ScalarEvent piece
        && piece.isPlain()
        && (!inMapping || isOmitted(events.peek(pieces * stride + 1)))) {
      boolean tight =
          piece.getStartMark().orElseThrow().getIndex()
              == last.getEndMark().orElseThrow().getIndex() + 1;
      boolean number =
          inMapping && tight && startsWithDigit(text) && startsWithDigit(piece.getValue());
      if (!number && !isOpen(text)) {
        break;
      }
      text = text.concat(tight ? "," : ", ").concat(piece.getValue());
      last = piece;
      pieces++;
    }
    if (pieces == 0 || isOpen(text)) {
      return node;
    }
    events.skip(pieces * stride);
    int size = 1 + text.length() / CHARACTERS_PER_VALUE;
    Node whole = new Node.Scalar(text, true, node.place());
    first.getAnchor().ifPresent(name -> anchors.put(name.getValue(), new Anchored(whole, size)));
    return whole;
  }

  private static boolean isOmitted(Event event) {
    return event instanceof ScalarEvent value && value.isPlain() && value.getValue().isEmpty();
  }

  private static boolean startsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  private static boolean isOpen(String text) {
    return text.replace(")", "").length() > text.replace("(", "").length();
  }
}
