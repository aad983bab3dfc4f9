package org.stridesim.queueing.internal.jmt;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stridesim.lp.scenario.BadInputException;

/**
 * An XML element, with the ways in which JMT nests its parameters.
 *
 * @param content the text directly inside it
 */
record Element(
    String tag,
    Map<String, String> attributes,
    List<Element> children,
    StringBuilder content,
    Path file,
    int line) {
  /** Numbers stay below this, and divisors above its inverse, so that what is derived is finite. */
  static final double GREATEST = 1e100;

  /** Parsing digits takes quadratic time. */
  private static final int LONGEST_NUMBER = 400;

  String text() {
    return content.toString().strip();
  }

  /** An attribute's value; empty if it is absent. */
  String optional(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  String required(String attribute) {
    if (optional(attribute).isEmpty()) {
      throw damaged("<" + tag + "> has no '" + attribute + "'");
    }
    return optional(attribute);
  }

  double number(String attribute, double otherwise) {
    return optional(attribute).isEmpty() ? otherwise : parse(optional(attribute));
  }

  /** An attribute that may have more digits than a double holds. */
  BigDecimal exactly(String attribute) {
    parse(required(attribute));
    return new BigDecimal(required(attribute));
  }

  List<Element> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** The one child with a tag. */
  Element only(String childTag) {
    List<Element> found = all(childTag);
    if (found.size() != 1) {
      throw damaged("<" + tag + "> has " + found.size() + " <" + childTag + ">, not 1");
    }
    return found.get(0);
  }

  /** Refuses, by its name, a child with any other tag. */
  void allowOnly(String... childTags) {
    for (Element child : children) {
      if (!List.of(childTags).contains(child.tag)) {
        throw child.unsupported("<" + child.tag + ">");
      }
    }
  }

  /** A parameter's name, or a node's or class's. */
  String name() {
    return optional("name");
  }

  /** The Java class that a section or parameter stands for, without its package. */
  String kind() {
    String path = optional(tag.equals("section") ? "className" : "classPath");
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** The parameters inside a section or parameter. */
  List<Element> parts() {
    return children.stream()
        .filter(child -> child.tag.equals("parameter") || child.tag.equals("subParameter"))
        .toList();
  }

  Element part(int index) {
    if (index >= parts().size()) {
      throw damaged("'" + kind() + "' lacks its parameter " + (index + 1));
    }
    return parts().get(index);
  }

  /** A parameter's value; empty if it has none. */
  String value() {
    return all("value").stream().findFirst().map(Element::text).orElse("");
  }

  double number() {
    return parse(value());
  }

  long count() {
    return Math.round(number());
  }

  boolean isNull() {
    return value().equals("null");
  }

  /**
   * The item of an array for one class: the first after its {@code refClass}, or else by place.
   * Files that scripts wrote may have none for a class that never comes.
   */
  Optional<Element> forClass(String name, int index) {
    boolean found = false;
    for (Element child : children) {
      found |= child.tag.equals("refClass") && child.text().equals(name);
      if (found && child.tag.equals("subParameter")) {
        return Optional.of(child);
      }
    }
    return all("refClass").isEmpty() ? parts().stream().skip(index).findFirst() : Optional.empty();
  }

  /** Refuses an array with an item for a class that the model lacks, which would be passed over. */
  void checkClasses(List<String> classes) {
    for (Element reference : all("refClass")) {
      if (!classes.contains(reference.text())) {
        throw reference.error(
            "there is no class '" + reference.text() + "'; use the name of a <userClass>");
      }
    }
  }

  /** The innermost parameters, in order. */
  List<Element> leaves() {
    return parts().isEmpty()
        ? List.of(this)
        : parts().stream().flatMap(part -> part.leaves().stream()).toList();
  }

  /** A warning, worded and made legible as an error is. */
  String at(String message) {
    return String.valueOf(error(message).getMessage());
  }

  BadInputException error(String causeAndMend) {
    return new BadInputException(file + ":" + line + ": " + causeAndMend);
  }

  BadInputException damaged(String cause) {
    return error(cause + "; open the model in JMT and save it again");
  }

  BadInputException unsupported(String feature) {
    return error(
        "Stride cannot simulate " + feature + "; remove that from the model, or run it in JMT");
  }

  /** A number that stands in this element. */
  double parse(String text) {
    if (text.length() > LONGEST_NUMBER) {
      throw error("this is too long for a number; write one like 0.25");
    }
    try {
      double number = new BigDecimal(text).doubleValue();
      if (Math.abs(number) <= GREATEST) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw error("'" + text + "' is not a number; write one like 0.25");
    }
    throw error("'" + text + "' is beyond the range of numbers; check the exponent");
  }
}
