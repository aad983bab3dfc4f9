package org.stridesim.driver.input;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.result.Location;
import org.stridesim.lp.scenario.BadInputException;

/**
 * Local copies of files on Hadoop file systems, kept until the JVM ends. {@code hdfs://host/a/b} is
 * copied to {@code hdfs@host/a/b}, so paths relative to a copy lead where they would from the
 * original.
 */
final class Mirror {
  /** The size and time of each copy's original, which may change while a notebook's JVM lives. */
  private static final Map<Path, List<Long>> COPIED = new HashMap<>();

  private static final Map<String, Path> BY_URI = new HashMap<>();
  private static @Nullable Path root;

  private Mirror() {}

  /** The path of a URI's copy. Nothing is there if the original does not exist. */
  static synchronized Path copyOf(String uri) {
    try {
      if (root == null) {
        root = Files.createTempDirectory("stride-input-").toAbsolutePath();
        root.toFile().deleteOnExit();
      }
      URI parts = new org.apache.hadoop.fs.Path(uri).toUri();
      String system = parts.getScheme() + "@" + Objects.toString(parts.getAuthority(), "");
      Path copy = root.resolve(system + parts.getPath()).normalize();
      if (!copy.startsWith(root.resolve(system))) {
        throw new IOException("it leads above the root");
      }
      if (Location.of(uri).exists()) {
        copy(Location.of(uri), copy);
        BY_URI.put(respell(copy.toString()), copy);
      } else {
        forget(copy);
      }
      return copy;
    } catch (IOException | IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new BadInputException(
          uri + ": cannot be read: " + cause + "; check the URI and Hadoop's settings", e);
    }
  }

  /** The copy that has been made of a URI, spelt as {@link #respell} does, if there is one. */
  static synchronized Optional<Path> made(String uri) {
    return Optional.ofNullable(BY_URI.get(uri));
  }

  private static void copy(Location original, Path copy) throws IOException {
    if (original.isFolder()) {
      makeFolder(copy);
      List<String> names = original.list();
      for (String name : Location.of(copy.toString()).list()) {
        if (!names.contains(name)) {
          forget(copy.resolve(name));
        }
      }
      for (String name : names) {
        copy(original.resolve(name), copy.resolve(name));
      }
      return;
    }
    List<Long> version = List.of(original.size(), original.modified());
    if (!version.equals(COPIED.get(copy))) {
      makeFolder(Objects.requireNonNull(copy.getParent()));
      copy.toFile().deleteOnExit();
      try (InputStream in = original.open()) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      }
      COPIED.put(copy, version);
    }
  }

  /** Deletes a copy whose original has gone. */
  private static void forget(Path copy) throws IOException {
    COPIED.keySet().removeIf(file -> file.startsWith(copy));
    Location.of(copy.toString()).delete();
  }

  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      makeFolder(Objects.requireNonNull(folder.getParent()));
      Files.createDirectory(folder).toFile().deleteOnExit();
    }
  }

  /** A text with the URIs of originals in place of the paths of their copies. */
  static synchronized String respell(String text) {
    return root == null ? text : text.replaceAll(Pattern.quote(root + "/") + "([^/@]+)@", "$1://");
  }
}
