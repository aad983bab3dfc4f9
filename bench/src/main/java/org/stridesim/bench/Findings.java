package org.stridesim.bench;

import java.util.Locale;

/** A benchmark's results, printed as the rows of a Markdown table as they come. */
final class Findings {
  /** Adds a ratio of two figures that were measured side by side. */
  void ratio(String what, double top, double bottom, String unit, String target) {
    add(
        what,
        String.format(Locale.ROOT, "%.2f (%.4g / %.4g %s)", top / bottom, top, bottom, unit),
        target);
  }

  void add(String what, String measured, String target) {
    System.out.println("| " + what + " | " + measured + " | " + target + " |");
  }
}
