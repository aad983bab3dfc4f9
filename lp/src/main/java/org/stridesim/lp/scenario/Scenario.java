package org.stridesim.lp.scenario;

import java.nio.file.Path;
import java.util.Map;

/**
 * A scenario file with its overrides. It remembers which keys were asked for and which defaults
 * were taken, so it is not for use by several threads at once.
 */
public final class Scenario {
  private final Slot root;
  private Node document;

  private Scenario(Node document) {
    this.document = document;
    this.root = new Slot(() -> this.document);
  }

  /** Reads a YAML or JSON file, in any encoding that {@link TextFile} reads. */
  public static Scenario read(Path file) {
    StringBuilder yaml = new StringBuilder();
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (yaml.append(line).append('\n').length() > YamlEvents.MAX_CHARACTERS) {
          throw YamlEvents.tooLarge(Place.ofFile(file));
        }
      }
    }
    if (!String.valueOf(file.getFileName()).matches("(?i).*\\.jsonc?(\\.gz)?")) {
      return parse(yaml.toString(), file);
    }
    String json = JsonComments.blank(yaml.toString());
    if (json.isBlank()) {
      throw Place.ofFile(file).error("the file is empty; give it a JSON object, or name another");
    }
    return parse(json, file);
  }

  /** Reads {@code yaml} as if it stood in {@code file}, which need not exist. */
  public static Scenario parse(String yaml, Path file) {
    Place place = Place.ofFile(file);
    Node document = YamlTree.ofFile(yaml, place);
    if (document instanceof Node.Empty) {
      throw place.error("the scenario is empty; start it with a line such as 'model: search'");
    } else if (!(document instanceof Node.Mapping)) {
      throw document
          .place()
          .error(
              "a scenario is a mapping, not "
                  + (document instanceof Node.Sequence ? "a list" : "plain text")
                  + "; write lines such as 'model: search', with a space after the colon");
    }
    return new Scenario(document);
  }

  /** A value of an imported scenario, and the line of the user's file that it came from. */
  public record Sourced(Object value, int line) {}

  /**
   * A scenario that was made from another tool's file: nested maps and lists of text, numbers and
   * booleans. An error about a {@link Sourced} value, or one inside it, names that line.
   */
  public static Scenario imported(Map<String, ?> keys, Path file) {
    Place place = Place.ofFile(file);
    return new Scenario(new ImportedTree(place).nodeOf(keys, place));
  }

  /**
   * Applies one {@code key.path=value} override. The value is YAML and replaces the old one whole;
   * {@code null} or nothing removes the key. Relative paths start at the working directory.
   */
  public Scenario set(String assignment) {
    return set(assignment, "--set");
  }

  /** The same for an override that came from another option, which errors then name. */
  public Scenario set(String assignment, String option) {
    Place place = Place.ofOption(option + " " + assignment);
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw place.error("no '='; write key.path=value, such as index.replicas=8");
    }
    Node value = YamlTree.ofOption(assignment.substring(equals + 1), place);
    document = Assignment.of(assignment.substring(0, equals), value, place).applyTo(document);
    return this;
  }

  /** Sets a key to plain text that came from {@code origin}, an option such as {@code --window}. */
  public Scenario set(String keyPath, String text, String origin) {
    Place place = Place.ofOption(origin);
    if (text.isBlank()) {
      throw place.error("the value is empty; give one or leave the option out");
    }
    document = Assignment.of(keyPath, new Node.Scalar(text, true, place), place).applyTo(document);
    return this;
  }

  /** Sets a key to a value of any scenario. Its errors and paths stay those of its own place. */
  public Scenario set(String keyPath, Setting value) {
    Node node = value.required();
    document = Assignment.of(keyPath, node, node.place()).applyTo(document);
    return this;
  }

  /**
   * Says that a stored run goes on, which began with these values at these key paths. That decides
   * the defaults of {@link Setting#orElse(String, String)}.
   */
  public Scenario resuming(Map<String, String> begunWith) {
    root.resume(begunWith);
    return this;
  }

  /** The top-level mapping. */
  public Setting root() {
    return new Setting(root);
  }

  /**
   * The scenario as it ran: nested maps and lists of {@code Long}, {@code Double} and {@code
   * String}, with overrides, the defaults taken so far and the absolute paths of the files read so
   * far. Written as JSON, it reads back as the same scenario.
   */
  public Map<String, Object> resolved() {
    return Resolution.ofMapping(root);
  }
}
