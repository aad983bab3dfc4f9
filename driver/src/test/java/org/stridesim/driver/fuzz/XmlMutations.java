package org.stridesim.driver.fuzz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Changes to XML that keep its tags balanced. */
final class XmlMutations {
  private static final int LONGEST = 200_000;
  private static final Pattern TAG = Pattern.compile("<[/a-zA-Z][^<>]*+>");
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*+|(?<=>)[^<\\s][^<]*+");
  private static final Pattern KIND = Pattern.compile("(?<=class(Path|Name)=\")[^\"]*+");
  private static final Pattern NUMBER = Pattern.compile("(?<==\"|>)-?[\\d.]++(?=[\"<])");

  private static final String ENTITY_BOMB =
      """
      <!DOCTYPE archive [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;">
      <!ENTITY c "&b;&b;&b;&b;&b;&b;&b;&b;&b;&b;"><!ENTITY d SYSTEM "times.txt">]>
      <archive bomb="&c;&c;&c;"
      """;

  private record Span(int start, int end) {
    String in(String text) {
      return text.substring(start, end);
    }
  }

  private XmlMutations() {}

  static String mutated(String original, String donor, Dice dice) {
    String xml = dice.oneIn(200) ? original.replace("<archive", ENTITY_BOMB) : original;
    for (int left = dice.rounds(); left > 0 && xml.length() < LONGEST; left--) {
      String source = dice.oneIn(2) ? original : donor;
      xml = dice.oneIn(3) ? withElement(xml, source, dice) : withValue(xml, source, dice);
    }
    return xml;
  }

  private static String withElement(String xml, String donor, Dice dice) {
    Span span = any(elements(xml), dice);
    String old = span.in(xml);
    int repeats = dice.repeats(old.length());
    String replacement =
        switch (dice.below(8)) {
          case 0, 1, 2 -> "";
          case 3 -> old + old;
          case 4 -> numberedCopies(old, repeats);
          case 5 -> "<subParameter>".repeat(repeats) + old + "</subParameter>".repeat(repeats);
          case 6 -> any(elements(donor), dice).in(donor) + old;
          default -> any(elements(donor), dice).in(donor);
        };
    return xml.substring(0, span.start()) + replacement + xml.substring(span.end());
  }

  private static String numberedCopies(String element, int copies) {
    StringBuilder all = new StringBuilder(element);
    for (int i = 0; i < copies; i++) {
      all.append(element.replaceFirst(" name=\"", " name=\"" + i));
    }
    return all.toString();
  }

  private static String withValue(String xml, String donor, Dice dice) {
    Pattern kind = dice.among(List.of(VALUE, KIND, NUMBER, NUMBER));
    Span span = any(matches(kind, xml), dice);
    String other = any(matches(kind, donor), dice).in(donor);
    boolean borrows = kind.equals(KIND) || dice.oneIn(4);
    return xml.substring(0, span.start())
        + (borrows ? other : TextMutations.mutated(span.in(xml), other, dice))
        + xml.substring(span.end());
  }

  private static List<Span> elements(String xml) {
    List<Span> elements = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (MatchResult tag : TAG.matcher(xml).results().toList()) {
      if (tag.group().endsWith("/>")) {
        elements.add(new Span(tag.start(), tag.end()));
      } else if (!tag.group().startsWith("</")) {
        open.push(tag.start());
      } else if (!open.isEmpty()) {
        elements.add(new Span(open.pop(), tag.end()));
      }
    }
    return elements;
  }

  private static List<Span> matches(Pattern kind, String xml) {
    return kind.matcher(xml).results().map(match -> new Span(match.start(), match.end())).toList();
  }

  private static Span any(List<Span> spans, Dice dice) {
    return spans.isEmpty() ? new Span(0, 0) : dice.among(spans);
  }
}
