package org.stridesim.lp.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The parser's events for a text, with look-ahead. Syntax errors surface on construction. */
final class YamlEvents {
  static final int MAX_CHARACTERS = 2_000_000;
  static final int MAX_DEPTH = 50;
  private static final int MAX_EVENTS = 400_000;

  private final List<Event> events = new ArrayList<>();
  private final Place source;
  private final boolean numbered;
  private int position;

  /** Parses {@code yaml}; places have a line and column if {@code numbered}. */
  YamlEvents(String yaml, Place source, boolean numbered) {
    this.source = source;
    this.numbered = numbered;
    if (yaml.length() > MAX_CHARACTERS) {
      throw tooLarge(source);
    }
    String text = withPlainSpaces(yaml);
    try {
      collect(text);
    } catch (MarkedYamlEngineException e) {
      throw syntaxError(e);
    } catch (ReaderException e) {
      int line =
          (int) text.chars().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      int index = text.indexOf(e.getCodePoint());
      throw place(line, index - text.lastIndexOf('\n', index) - 1)
          .error(
              String.format(
                  "YAML does not allow the character U+%04X; delete it", e.getCodePoint()));
    } catch (NumberFormatException e) {
      // The parser gives no mark when it cannot convert digits, so the last event must serve.
      throw (events.isEmpty() ? source : place(events.get(events.size() - 1).getEndMark()))
          .error(
              "not valid YAML: an escape after this stands for no character; put text with"
                  + " backslashes in single quotes");
    } catch (YamlEngineException e) {
      throw source.error("not valid YAML: " + e.getMessage());
    }
  }

  static BadInputException tooLarge(Place source) {
    return source.error("too large for a scenario; name the scenario file, not its data");
  }

  Event next() {
    return events.get(position++);
  }

  /** The event that many places ahead, or the end of the stream. */
  Event peek(int ahead) {
    return events.get(Math.min(position + ahead, events.size() - 1));
  }

  void skip(int count) {
    position += count;
  }

  Place place(Event event) {
    return place(event.getStartMark());
  }

  private Place place(Optional<Mark> mark) {
    return mark.isPresent() ? place(mark.get().getLine(), mark.get().getColumn()) : source;
  }

  private Place place(int linesBefore, int columnsBefore) {
    return numbered ? source.at(linesBefore + 1, columnsBefore + 1) : source;
  }

  private void collect(String text) {
    // One buffer for the whole text: the parser fails on a surrogate pair split between two.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
    int depth = 0;
    for (Event event : new Parse(settings).parseString(text)) {
      if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw place(event).error("nested more than " + MAX_DEPTH + " deep; check the brackets");
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      }
      if (events.size() == MAX_EVENTS) {
        throw tooLarge(source);
      }
      events.add(event);
    }
  }

  private BadInputException syntaxError(MarkedYamlEngineException e) {
    String context = e.getContext() == null ? "" : " " + e.getContext();
    if (numbered && !context.isEmpty() && e.getContextMark().isPresent()) {
      context += " that starts on line " + (e.getContextMark().get().getLine() + 1);
    }
    return place(e.getProblemMark())
        .error(
            "not valid YAML: "
                + e.getProblem()
                + context
                + "; check the indentation, brackets and quotes, and that a space follows each"
                + " colon");
  }

  /** Turns tabs and no-break spaces outside quotes into spaces, the only kind the parser skips. */
  private String withPlainSpaces(String yaml) {
    String unmarked = yaml.startsWith("\uFEFF") ? yaml.substring(1) : yaml;
    boolean indentationMatters = numbered && !unmarked.stripLeading().startsWith("{");
    List<String> lines = new ArrayList<>();
    for (String line : unmarked.lines().toList()) {
      String spaced = line.replace('\t', ' ').replace('\u00A0', ' ');
      String content = spaced.stripLeading();
      int tab = line.substring(0, line.length() - content.length()).indexOf('\t');
      if (indentationMatters && tab >= 0 && !content.isEmpty() && !content.startsWith("#")) {
        throw place(lines.size(), tab)
            .error("YAML does not allow tabs for indentation; use spaces");
      }
      String quotes = line.replace('\'', '"');
      int open = quotes.indexOf('"');
      int close = quotes.lastIndexOf('"');
      lines.add(
          open < 0
              ? spaced
              : spaced.substring(0, open) + line.substring(open, close) + spaced.substring(close));
    }
    return String.join("\n", lines);
  }
}
