package org.stridesim.driver.input;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
  private static final Set<Path> COPIED = new HashSet<>();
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
      for (String name : original.list()) {
        copy(original.resolve(name), copy.resolve(name));
      }
    } else if (!COPIED.contains(copy)) {
      makeFolder(Objects.requireNonNull(copy.getParent()));
      copy.toFile().deleteOnExit();
      try (InputStream in = original.open()) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      }
      COPIED.add(copy);
    }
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
