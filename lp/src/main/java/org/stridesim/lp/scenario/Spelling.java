package org.stridesim.lp.scenario;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares and shows words that a user typed. */
final class Spelling {
  private static final int LONGEST_SHOWN = 80;

  private Spelling() {}

  /** The text in quotes, on one line, cut short if long. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** The word without the differences of case and separator that people do not notice. */
  static String fold(String word) {
    // A long text is like no word, and some letters take quadratic time to put in lower case.
    return word.length() > LONGEST_SHOWN
        ? word
        : word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  /** Whether one slip of the fingers, at most, lies between the words. */
  static boolean isSlip(String typed, String word) {
    return distance(fold(typed), fold(word)) <= (word.length() < 3 ? 0 : 1);
  }

  /** The word most like {@code typed}, if any is like enough to suggest. */
  static @Nullable String nearest(String typed, Collection<String> words) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String word : words) {
      int distance = distance(fold(typed), fold(word));
      if (distance < least && distance <= (word.length() + 2) / 3) {
        nearest = word;
        least = distance;
      }
    }
    return nearest;
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int distance(String a, String b) {
    if (Math.max(a.length(), b.length()) > LONGEST_SHOWN) {
      return Integer.MAX_VALUE;
    }
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
