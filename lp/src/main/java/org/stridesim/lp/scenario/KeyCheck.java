package org.stridesim.lp.scenario;

import java.util.List;
import java.util.Map;

/** The errors for keys that are missing, and for keys that no reader asked for. */
final class KeyCheck {
  private KeyCheck() {}

  /** Fails at the first key under {@code slot} that is not known. */
  static void rejectUnread(Slot slot) {
    if (slot.node() instanceof Node.Sequence sequence) {
      for (int i = 0; i < sequence.items().size(); i++) {
        rejectUnread(slot.item(i));
      }
    }
    for (Map.Entry<String, Node.Entry> entry : slot.entries().entrySet()) {
      Slot child = slot.child(entry.getKey());
      if (!child.isKnown()) {
        throw entry.getValue().place().error(unknown(child) + mend(slot, child.key()));
      }
      rejectUnread(child);
    }
  }

  /**
   * The error for reading an absent key. Reading is still under way, so an unread neighbour may be
   * valid: only one a single slip away is suspected, and the message allows for both cases.
   */
  static BadInputException missing(Slot slot) {
    Slot absent = slot;
    Slot parent = slot.parent();
    while (parent != null && parent.node() == null) {
      absent = parent;
      parent = parent.parent();
    }
    if (parent != null) {
      for (Map.Entry<String, Node.Entry> entry : parent.entries().entrySet()) {
        Slot sibling = parent.child(entry.getKey());
        if (sibling.isKnown() || sibling.node() == null) {
          continue;
        }
        if (Spelling.isSlip(sibling.key(), absent.key()) || runsOn(sibling.key(), absent.key())) {
          return entry
              .getValue()
              .place()
              .error(
                  unknown(sibling)
                      + suggestion(sibling.key(), absent.key())
                      + " If not, add the missing key '"
                      + slot.path()
                      + "'");
        }
      }
    }
    return slot.place().error("missing key '" + slot.path() + "'; add it");
  }

  private static String unknown(Slot slot) {
    return "unknown key " + Spelling.quote(slot.path()) + "; ";
  }

  private static String mend(Slot parent, String key) {
    List<String> known =
        parent.visitedKeys().stream().filter(name -> parent.child(name).isKnown()).toList();
    String meant =
        known.stream()
            .filter(name -> runsOn(key, name))
            .findFirst()
            .orElse(Spelling.nearest(key, known));
    if (meant != null) {
      return suggestion(key, meant);
    }
    return known.isEmpty() ? "remove it" : "the keys known here are " + String.join(", ", known);
  }

  /** Whether {@code written} is the key with its value or subkey stuck to it. */
  private static boolean runsOn(String written, String key) {
    return written.length() > key.length()
        && written.startsWith(key)
        && ":=.".indexOf(written.charAt(key.length())) >= 0;
  }

  private static String suggestion(String written, String key) {
    if (!runsOn(written, key)) {
      return "did you mean '" + key + "'?";
    }
    String rest = written.substring(key.length() + 1);
    return "did you mean "
        + Spelling.quote(
            key + ": " + (written.charAt(key.length()) == '.' ? "{" + rest + ": ...}" : rest))
        + "?";
  }
}
