package org.stridesim.datacenter.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Setting;

/**
 * A value in OpenDC's terms, present or not, in one of its files or in a scenario. A key may have a
 * name in each dialect, and an object may take the keys that it lacks from another file.
 */
final class Spec {
  private static final int MAX_IMPORTS = 20;

  private enum Flag {
    TRUE,
    FALSE
  }

  private final Setting setting;
  private final Documents documents;

  /** The OpenDC file that it stands in; null in a scenario. */
  private final @Nullable Path origin;

  private final int imports;
  private @Nullable Spec imported;

  Spec(Setting setting, Documents documents, @Nullable Path origin, int imports) {
    this.setting = setting;
    this.documents = documents;
    this.origin = origin;
    this.imports = imports;
  }

  Setting setting() {
    return setting;
  }

  boolean isPresent() {
    return setting.isPresent();
  }

  boolean isMapping() {
    return setting.isMapping();
  }

  /** The value under the first of these names that has one. */
  Spec get(String... names) {
    Spec found = own(names[0]);
    for (int i = 1; i < names.length; i++) {
      Spec other = own(names[i]);
      if (found.isPresent() && other.isPresent()) {
        throw other.error("means the same as " + found.setting.path() + "; keep one of them");
      }
      found = other.isPresent() ? other : found;
    }
    Spec base = imported();
    Spec inherited = base == null ? found : base.get(names);
    return found.isPresent() || !inherited.isPresent() || isNull(names) ? found : inherited;
  }

  private boolean isNull(String... names) {
    Path file = origin;
    return file != null && Stream.of(names).anyMatch(name -> documents.isNull(setting, file, name));
  }

  private Spec own(String name) {
    if (origin != null && isMapping()) {
      documents.noteRead(setting, origin, name);
    }
    return child(setting.get(name));
  }

  /** Accepts keys that bear on no result, and in OpenDC's files their nulls too. */
  void skip(String... names) {
    for (String name : names) {
      if (origin != null && isMapping()) {
        documents.noteRead(setting, origin, name);
      } else {
        setting.get(name);
      }
    }
    Spec base = imported();
    if (base != null) {
      base.skip(names);
    }
  }

  /** Warns of a value that is allowed, but hardly what was meant. */
  void doubt(String causeAndMend) {
    documents.doubt(String.valueOf(error(causeAndMend).getMessage()));
  }

  private Spec child(Setting value) {
    return new Spec(value, documents, origin, imports);
  }

  private @Nullable Spec imported() {
    if (imported == null && isMapping() && setting.get("importFrom").isPresent()) {
      Spec path = own("importFrom");
      if (imports == MAX_IMPORTS) {
        throw path.error("the files import each other without end; remove one importFrom");
      }
      imported = documents.open(path.file(), imports + 1);
    }
    return imported;
  }

  /** The top level of another of OpenDC's files. */
  Spec open(Path file) {
    return documents.open(file, imports);
  }

  /** The items of a list; none if it is absent. */
  List<Spec> items() {
    List<Spec> items = new ArrayList<>();
    if (isPresent()) {
      setting.items().forEach(item -> items.add(child(item)));
    }
    return items;
  }

  List<Spec> atLeastOne(String noun) {
    if (setting.items().isEmpty()) {
      throw error("is empty; give at least one " + noun);
    }
    return items();
  }

  String text(String otherwise) {
    return isPresent() ? setting.text() : otherwise;
  }

  /** Whether it is text that holds a word, in any case and with or without dashes. */
  boolean mentions(String word) {
    return text("")
        .replaceAll("[-_]", "")
        .toLowerCase(Locale.ROOT)
        .contains(word.toLowerCase(Locale.ROOT));
  }

  <E extends Enum<E>> E choice(Class<E> type, E otherwise) {
    return isPresent() ? setting.choice(type) : otherwise;
  }

  boolean flag(boolean otherwise) {
    return isPresent() ? setting.choice(Flag.class) == Flag.TRUE : otherwise;
  }

  /** A whole number above 0. */
  int count(int otherwise) {
    return count(otherwise, Integer.MAX_VALUE);
  }

  int count(int otherwise, int max) {
    return isPresent() ? (int) setting.wholeNumber(1, max) : otherwise;
  }

  double number(double otherwise) {
    return isPresent() ? setting.number() : otherwise;
  }

  double positive(double otherwise) {
    if (number(otherwise) <= 0) {
      throw error("is too small; it must be above 0");
    }
    return number(otherwise);
  }

  /** The file that a path or a reference names. */
  Path file() {
    return path().locate(Setting::file);
  }

  Path folder() {
    return path().locate(Setting::folder);
  }

  private Path locate(Function<Setting, Path> asInScenario) {
    return origin == null
        ? asInScenario.apply(setting)
        : documents.references().follow(setting, origin, asInScenario);
  }

  private Spec path() {
    if (!isMapping()) {
      return this;
    }
    skip("type");
    Spec location = get("pathToFile", "uri");
    Spec name = get("name");
    return location.isPresent() ? location : name;
  }

  BadInputException error(String causeAndMend) {
    return setting.error(causeAndMend);
  }

  BadInputException notModelled(String what, String mend) {
    return error("Stride does not model " + what + "; " + mend);
  }

  void refuseIfPresent(String what) {
    if (isPresent()) {
      throw notModelled(what, "remove this key");
    }
  }
}
