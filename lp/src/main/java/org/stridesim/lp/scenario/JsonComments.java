package org.stridesim.lp.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments that people put in JSON files. Read as YAML, one would become part of a key. */
final class JsonComments {
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|(?<![:\\w/*])(//[^\\n]*+|/\\*.*?(?:\\*/|\\z))",
          Pattern.DOTALL);

  private JsonComments() {}

  /** With spaces in their place, so that lines and columns stay as they are. */
  static String blank(String json) {
    StringBuilder text = new StringBuilder(json);
    for (Matcher found = STRING_OR_COMMENT.matcher(json); found.find(); ) {
      for (int at = found.start(1); at < found.end(1); at++) {
        text.setCharAt(at, json.charAt(at) == '\n' ? '\n' : ' ');
      }
    }
    return text.toString();
  }
}
