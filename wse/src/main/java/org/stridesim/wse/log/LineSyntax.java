package org.stridesim.wse.log;

import java.util.List;

/** How one format of log writes a line. */
interface LineSyntax {
  boolean hasTimes();

  /** Reads a line into {@code row}. */
  Row.Kind parse(String line, Row row);

  /** Whether the line is evidence for this format, which asks more than that it parses. */
  boolean isTypical(String line);

  /** Whether a log that opens with these lines is in this format, even if badly damaged. */
  default boolean recognises(List<String> sample) {
    int typical = 0;
    for (String line : sample) {
      typical += isTypical(line) ? 1 : 0;
    }
    return 2 * typical > sample.size() || (typical >= 20 && 4 * typical > sample.size());
  }
}
