package org.stridesim.wse.log;

/** How one file of a log writes a line. */
interface LineSyntax {
  LogFormat format();

  boolean hasTimes();

  /** How many lines of titles and the like stand above the first that matters. */
  default int titleLines() {
    return 0;
  }

  /** Reads a line into {@code row}. */
  Row.Kind parse(String line, Row row);
}
