package org.stridesim.datacenter.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** The JSON files of OpenDC that one scenario leads to, and which of their keys have been read. */
final class Documents {
  /** Where a null means that there is none. A name may be empty, which reads as a null does. */
  private static final Pattern NULLABLE =
      Pattern.compile(
          "([\\w.\\[\\]]+\\.)?(battery|gpu|carbon|carbonTracePath|parents|children|name)"
              + "|(workloads\\[\\d+]\\.)?submissionTime|checkpointModels\\[\\d+]");

  /** In the older dialect, a null in this list is the scenario without failures. */
  private static final Pattern NO_FAILURES = Pattern.compile("failureModels\\[\\d+]");

  private static final int MOST_DOUBTS = 10;

  private record ObjectName(Path file, String path) {
    ObjectName member(String key) {
      return new ObjectName(file, path.isEmpty() ? key : path + "." + key);
    }
  }

  private record KeysRead(Setting object, Set<String> keys) {}

  private final Map<Path, Setting> roots = new HashMap<>();
  private final Map<ObjectName, KeysRead> readings = new LinkedHashMap<>();
  private final Set<ObjectName> nulls = new HashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final References references = new References();

  References references() {
    return references;
  }

  /** The top level of a file that is reached through so many imports. */
  Spec open(Path file, int imports) {
    Spec root = new Spec(roots.computeIfAbsent(file, this::read), this, file, imports);
    root.skip("$schema");
    return root;
  }

  private Setting read(Path file) {
    Scenario document = Scenario.read(file);
    settleNulls(document, new ObjectName(file, ""), document.resolved());
    return document.root();
  }

  /** Takes out the nulls that OpenDC allows. A {@link Setting} refuses the rest when it is read. */
  private void settleNulls(Scenario document, ObjectName name, Object value) {
    String path = name.path();
    if (value instanceof Map<?, ?> object) {
      object.forEach((key, member) -> settleNulls(document, name.member(key.toString()), member));
    } else if (value instanceof List<?> items) {
      for (int i = items.size() - 1; i >= 0; i--) {
        settleNulls(document, new ObjectName(name.file(), path + "[" + i + "]"), items.get(i));
      }
    } else if (value.equals("") && NO_FAILURES.matcher(path).matches()) {
      document.set(path, "none", name.file().toString());
    } else if (value.equals("") && NULLABLE.matcher(path).matches()) {
      document.set(path + "=");
      nulls.add(name);
    }
  }

  /** Whether an object gives a key as null, which overrides what it imports. */
  boolean isNull(Setting object, Path file, String key) {
    return nulls.contains(new ObjectName(file, object.path()).member(key));
  }

  void noteRead(Setting object, Path file, String key) {
    readings
        .computeIfAbsent(
            new ObjectName(file, object.path()), name -> new KeysRead(object, new HashSet<>()))
        .keys()
        .add(key);
  }

  void doubt(String warning) {
    doubts.add(warning);
  }

  /**
   * Tells of doubtful values and of unread keys. OpenDC drops the keys that it does not know, so
   * its files may have some: each is named once.
   */
  void warn(Consumer<String> warnings) {
    doubts.stream().limit(MOST_DOUBTS).forEach(warnings);
    Set<String> named = new HashSet<>();
    for (KeysRead reading : readings.values()) {
      for (String key : reading.object().keys()) {
        if (!reading.keys().contains(key) && named.add(key)) {
          warnings.accept(unused(reading.object(), key).getMessage());
        }
      }
    }
  }

  private static BadInputException unused(Setting object, String key) {
    String advice = "is not used; check its spelling, or remove it";
    try {
      return object.get(key).error("this key " + advice);
    } catch (BadInputException isNull) {
      return object.error("the key '" + key + "' " + advice);
    }
  }
}
