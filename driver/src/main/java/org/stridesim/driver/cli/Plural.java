package org.stridesim.driver.cli;

import java.util.Locale;

/** Writes a number of things. */
final class Plural {
  private Plural() {}

  static String of(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
