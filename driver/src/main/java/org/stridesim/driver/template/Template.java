package org.stridesim.driver.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A scenario with gaps. Lines that start with {@code #:} are its header: the first says what it is,
 * and each other declares a parameter as {@code name = default # meaning}.
 *
 * @param origin how messages name its file
 * @param lines all of the file, header included
 */
public record Template(
    String name, String origin, String summary, List<Parameter> parameters, List<String> lines) {
  private static final String HEADER = "#:";
  private static final Pattern DECLARATION =
      Pattern.compile("([A-Za-z][\\w-]*)\\s*=\\s*(\\S.*?)(?:\\s+#\\s*(.*))?");

  /** Something that {@code --set} can choose. */
  public record Parameter(String name, String fallback, String meaning) {}

  static Template parse(String name, String origin, List<String> lines) {
    String summary = "";
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).startsWith(HEADER)) {
        continue;
      }
      String text = lines.get(i).substring(HEADER.length()).strip();
      Matcher declared = DECLARATION.matcher(text);
      String place = origin + ":" + (i + 1) + ": ";
      if (declared.matches()) {
        String meaning = declared.group(3) == null ? "" : declared.group(3);
        Parameter parameter = new Parameter(declared.group(1), declared.group(2), meaning);
        if (parameters.put(parameter.name(), parameter) != null) {
          throw new BadInputException(
              place + "'" + parameter.name() + "' is declared twice; remove one");
        }
      } else if (summary.isEmpty() && parameters.isEmpty()) {
        summary = text;
      } else if (!text.isEmpty()) {
        throw new BadInputException(
            place + "this is no parameter; write '#: name = default # meaning'");
      }
    }
    return new Template(name, origin, summary, List.copyOf(parameters.values()), lines);
  }

  /** Every parameter's value, after some {@code name=value} assignments. */
  public Map<String, String> values(List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.fallback()));
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (assignment.chars().anyMatch(Character::isISOControl)) {
        throw new BadInputException("--set: a value has a control character; write it on one line");
      }
      String place = "--set " + assignment + ": ";
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new BadInputException(place + "no value; write name=value");
      }
      if (values.replace(sides[0].strip(), sides[1].strip()) == null) {
        String mend = values.isEmpty() ? "remove it" : "use " + String.join(", ", values.keySet());
        throw new BadInputException(place + name + " has no such parameter; " + mend);
      }
    }
    return values;
  }

  /** The scenario's text, with its gaps filled. */
  public String render(Map<String, String> values) {
    List<String> filled = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).startsWith(HEADER)) {
        filled.addAll(new Gaps(values, origin + ":" + (i + 1)).fill(lines.get(i)));
      }
    }
    return String.join("\n", filled) + "\n";
  }
}
