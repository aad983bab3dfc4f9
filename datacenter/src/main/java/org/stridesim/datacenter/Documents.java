package org.stridesim.datacenter;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Setting;

/** The JSON files of OpenDC that one scenario leads to, and which of their keys have been read. */
final class Documents {
  private record ObjectName(Path file, String path) {}

  private record Reading(Setting object, Set<String> keys) {}

  private final Map<Path, Setting> roots = new HashMap<>();
  private final Map<ObjectName, Reading> readings = new LinkedHashMap<>();
  private final References references = new References();

  References references() {
    return references;
  }

  /** The top level of a file that is reached through so many imports. */
  Spec open(Path file, int imports) {
    Spec root = new Spec(roots.computeIfAbsent(file, Documents::read), this, file, imports);
    root.skip("$schema");
    return root;
  }

  private static Setting read(Path file) {
    Scenario document = Scenario.read(file);
    removeNulls(document, "", document.resolved());
    return document.root();
  }

  /** To OpenDC a null is the same as no value, but a {@link Setting} refuses it. */
  private static void removeNulls(Scenario document, String path, Object value) {
    if (value instanceof Map<?, ?> object) {
      object.forEach(
          (key, member) -> removeNulls(document, (path.isEmpty() ? "" : path + ".") + key, member));
    } else if (value instanceof List<?> items) {
      for (int i = items.size() - 1; i >= 0; i--) {
        removeNulls(document, path + "." + i, items.get(i));
      }
    } else if (value.equals("")) {
      document.set(path + "=");
    }
  }

  void noteRead(Setting object, Path file, String key) {
    readings
        .computeIfAbsent(
            new ObjectName(file, object.path()), name -> new Reading(object, new HashSet<>()))
        .keys()
        .add(key);
  }

  /**
   * OpenDC drops the keys that it does not know, so its files may have some: each is named once.
   */
  void warnOfUnread(Consumer<String> warnings) {
    Set<String> named = new HashSet<>();
    for (Reading reading : readings.values()) {
      for (String key : reading.object().keys()) {
        if (!reading.keys().contains(key) && named.add(key)) {
          warnings.accept(
              reading
                  .object()
                  .get(key)
                  .error("this key is not used; check its spelling, or remove it")
                  .getMessage());
        }
      }
    }
  }
}
