package org.stridesim.lp.scenario;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;

/** Reads a file of one duration a line. A heading that ends in a unit serves for bare numbers. */
final class DurationFile {
  private static final int MAX_DURATIONS = 10_000_000;

  private DurationFile() {}

  /** The durations, in seconds; at least one. */
  static double[] read(Path file, String defaultUnit) {
    DoubleArrayList durations = new DoubleArrayList();
    String unit = "";
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        String cell = cell(line);
        if (cell.isEmpty()) {
          continue;
        }
        if (durations.isEmpty() && unit.isEmpty() && Character.isLetter(cell.charAt(0))) {
          unit = unitOfHeading(cell, text);
        } else if (durations.size() == MAX_DURATIONS) {
          throw text.error("more than " + MAX_DURATIONS + " durations; use a sample of them");
        } else {
          durations.add(duration(cell, unit.isEmpty() ? defaultUnit : unit, text));
        }
      }
    }
    if (durations.isEmpty()) {
      throw new BadInputException(file + ": no durations; write one a line, such as 25ms");
    }
    return durations.toDoubleArray();
  }

  /** The line without its comment, or the quotes that a spreadsheet adds. */
  private static String cell(String line) {
    int comment = line.indexOf('#');
    return (comment < 0 ? line : line.substring(0, comment))
        .replace('"', ' ')
        .replace('\u00A0', ' ')
        .strip();
  }

  private static String unitOfHeading(String heading, TextFile text) {
    String[] words = heading.split("\\P{L}+", 0);
    String unit = Spelling.fold(words[words.length - 1]);
    if (Units.seconds(unit) == null) {
      throw text.error(
          Spelling.quote(heading)
              + " is neither a duration nor a unit; make this line a unit such as ms, or start it"
              + " with #");
    }
    return unit;
  }

  private static double duration(String cell, String unit, TextFile text) {
    if (unit.isEmpty()) {
      Quantity quantity = Quantity.parse(cell);
      if (quantity != null && quantity.unit().isEmpty() && quantity.amount().signum() > 0) {
        throw text.error(
            Spelling.quote(cell)
                + " has no unit; write "
                + cell
                + "ms, or add a first line that names the unit, such as ms");
      }
    }
    return new Literal(cell, text::error).duration(unit);
  }
}
