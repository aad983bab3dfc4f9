package org.stridesim.driver.template;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stridesim.lp.Model;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.TextFile;

/**
 * The templates to choose from. A model ships its own as resources beside its class: {@code
 * templates/index} lists their names, and {@code templates/NAME.yaml} holds each.
 */
public final class Catalogue {
  /** The origin of a template that ships with a model. */
  public static final String BUILT_IN = "built in";

  private static final int MOST_BYTES = 16 << 20;

  /** Each is read when asked for, so that one faulty file does not hide the others. */
  private final Map<String, Supplier<Template>> templates =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The models' templates and those in some folders. Of two with one name, the later wins. */
  public Catalogue(List<Path> folders) {
    for (Model<?> model : ServiceLoader.load(Model.class)) {
      for (String name : resource(model, "index")) {
        templates.put(name, () -> Template.parse(name, BUILT_IN, resource(model, name + ".yaml")));
      }
    }
    folders.forEach(this::addFolder);
  }

  /** The template with this name. */
  public Template get(String name) {
    Supplier<Template> template = templates.get(name);
    if (template == null) {
      throw new BadInputException(
          "there is no template '" + name + "'; use " + String.join(", ", templates.keySet()));
    }
    return template.get();
  }

  /** Every template that can be read, by name, with a warning for each that cannot. */
  public List<Template> all(Consumer<String> warnings) {
    List<Template> all = new ArrayList<>();
    for (Supplier<Template> template : templates.values()) {
      try {
        all.add(template.get());
      } catch (BadInputException e) {
        warnings.accept(String.valueOf(e.getMessage()));
      }
    }
    return all;
  }

  private void addFolder(Path folder) {
    // Hidden files are editors' and file managers' own, such as macOS's "._name.yaml".
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.{yaml,yml}")) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", "");
        templates.put(name, () -> Template.parse(name, file.toString(), lines(file)));
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder + ": not a folder that can be read; name one that holds NAME.yaml templates", e);
    }
  }

  private static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    long size = 0;
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        size += line.length() + 1;
        if (size > MOST_BYTES) {
          throw text.error("a template may hold 16 MB at most; shorten it");
        }
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<String> resource(Model<?> model, String name) {
    try (InputStream bytes = model.getClass().getResourceAsStream("templates/" + name)) {
      return bytes == null
          ? List.of()
          : new String(bytes.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
