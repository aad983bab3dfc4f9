package org.stridesim.partitioning.internal.graph;

import java.math.BigDecimal;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.TextFile;

/** A whole number in a graph or placement file. */
final class WholeNumber {
  private static final int LONGEST_SHOWN = 40;

  private WholeNumber() {}

  /** Reads a word of the file's current line, which must lie in a closed range. */
  static int parse(String word, String what, int min, int max, TextFile file) {
    int value;
    try {
      value = isDecimal(word) ? new BigDecimal(word).intValueExact() : Integer.parseInt(word);
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(word, what, min, max, file);
    }
    if (value < min || value > max) {
      throw refusal(word, what, min, max, file);
    }
    return value;
  }

  /** NumPy and spreadsheets write 2 as 2.0 or 2.0E+00. But 2.000 may mean two thousand. */
  private static boolean isDecimal(String word) {
    return (word.contains(".") || word.contains("e") || word.contains("E"))
        && word.length() <= LONGEST_SHOWN
        && !word.matches("\\d{1,3}\\.000");
  }

  private static BadInputException refusal(
      String word, String what, int min, int max, TextFile file) {
    return file.error(
        "found "
            + quote(word)
            + " for "
            + what
            + "; write a whole number from "
            + min
            + " to "
            + max);
  }

  /** A word as a message may show it. */
  static String quote(String word) {
    String start = word.length() > LONGEST_SHOWN ? word.substring(0, LONGEST_SHOWN) + "..." : word;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }
}
