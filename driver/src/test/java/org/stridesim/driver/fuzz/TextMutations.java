package org.stridesim.driver.fuzz;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Changes to a text's numbers, words, punctuation and lines. */
final class TextMutations {
  private static final int LONGEST = 2_500_000;
  private static final Pattern NUMBER = Pattern.compile("\\d++(\\.\\d++)?");
  private static final Pattern WORD = Pattern.compile("[\\w-]++");
  private static final Pattern TOKEN = Pattern.compile("(?s)\\w++|.");
  private static final Pattern LINE = Pattern.compile("[^\\n]++\\n?");

  private static final List<String> NUMBERS =
      split(
          """
          0 1 2 3 -1 -0 0.5 13 60 255 4097 65536 1000000 99999999 2147483647 2147483648 -2147483648
          9223372036854775807 9223372036854775808 1e9 1e18 1e30 1e99 1e300 1.7e308 1e309 1e-9 1e-30
          1e-300 1e-308 4.9e-324 1e-999 1e999999999 1e-999999999 0e999999999 1e99999999999 NaN .nan
          Infinity -.inf 0x10 1_000 1,5 1. .5 007 ٣ 0.99999999999999999 1.0000000000000002
          """);

  private static final List<String> FRAGMENTS =
      split(
          """
          null ~ true auto off none unlimited [] {} [ ] { } ( ) () , ; | : :_ ? -_ # " ' "" \\ % %F
          * ** . .. / = & < > <<:_ &a_ *a !!int_ !x_ --- ... _ \t \r \n \0 \33[2J \u0085 \u00A0 \u2028
          \uFEFF \uFFFF \u0301 \uD83D\uDE00 İ µ "\\uD800" "\\U7FFFFFFF" "\\UFFFFFFFF" "\\0" %YAML_9.9
          &#0; &x; <![CDATA[ <!-- <a> {"a": [{ 9999-12-31 0000-00-00 24:60:61 +99:99
          """);

  private TextMutations() {}

  /** The words of a text, in which an underscore at a word's end stands for a space. */
  private static List<String> split(String words) {
    return Pattern.compile("(?<!^) +|\\n(?! )")
        .splitAsStream(words)
        .filter(word -> !word.isEmpty())
        .map(word -> word.replaceFirst("_$|(?<=YAML)_", " "))
        .toList();
  }

  /** One change, which may borrow from another text of the same kind. */
  static String mutated(String text, String donor, Dice dice) {
    if (text.length() > LONGEST / 2) {
      return text;
    }
    int choice = dice.below(16);
    Pattern unit = choice < 6 ? NUMBER : dice.among(List.of(WORD, TOKEN, TOKEN, LINE));
    MatchResult piece = any(unit, text, dice);
    String old = piece.group();
    String replacement =
        switch (choice) {
          case 0, 1, 2, 3, 4, 5 -> dice.among(NUMBERS);
          case 6 -> dice.among(FRAGMENTS);
          case 7 -> dice.among(FRAGMENTS) + old;
          case 8 -> "";
          case 9 -> old + old;
          case 10 -> repeated(old, dice);
          case 11 -> repeated(dice.among(FRAGMENTS), dice) + old;
          case 12 -> repeated(old + dice.among(FRAGMENTS), dice);
          case 13 -> any(unit, text, dice).group();
          case 14 -> any(unit, donor, dice).group();
          default -> any(unit, donor, dice).group() + old;
        };
    return text.substring(0, piece.start()) + replacement + text.substring(piece.end());
  }

  /** A few changes. */
  static String stacked(String original, String donor, Dice dice) {
    String text = original;
    for (int left = dice.rounds(); left > 0; left--) {
      text = mutated(text, donor, dice);
    }
    return text;
  }

  private static String repeated(String piece, Dice dice) {
    return piece.repeat(dice.repeats(piece.length()));
  }

  /** A match, or else the empty start of the text. */
  private static MatchResult any(Pattern unit, String text, Dice dice) {
    List<MatchResult> all = unit.matcher(text).results().limit(5_000).toList();
    return all.isEmpty()
        ? Pattern.compile("").matcher(text).results().findFirst().orElseThrow()
        : dice.among(all);
  }
}
