package org.stridesim.driver.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.launch.Launch;
import org.stridesim.driver.result.Location;
import org.stridesim.lp.internal.files.RemoteFiles;

/**
 * Finds a file by its Hadoop URI, beside a scenario that has one, or among those that {@code
 * spark-submit --files} has sent.
 */
public final class ClusterFiles implements RemoteFiles {
  /** For the service loader. */
  public ClusterFiles() {}

  /** Where to read a file that is named on the command line. */
  public static Path locate(String name) {
    Path folder = Caller.current().folder();
    return new ClusterFiles().fetch(folder, name).orElseGet(() -> folder.resolve(name));
  }

  /** The local copy of a file that a resolved scenario names by its URI, if it is such a file. */
  public static Optional<Path> copyInUse(String name) {
    return Mirror.made(name);
  }

  @Override
  public Optional<Path> fetch(Path folder, String name) {
    if (Location.isUri(name)) {
      return Optional.of(localCopy(name));
    }
    Path plain = folder.resolve(name).normalize();
    String original = Mirror.respell(plain.toString());
    Optional<Path> copy =
        Location.isUri(original) ? Optional.of(Mirror.copyOf(original)) : Optional.empty();
    return Files.exists(copy.orElse(plain))
        ? copy
        : sent(String.valueOf(plain.getFileName())).or(() -> copy);
  }

  /** Spark sends files without their folders, so they are known by their last name alone. */
  private static Optional<Path> sent(String lastName) {
    return Stream.of("spark.files", "spark.yarn.dist.files")
        .flatMap(key -> Pattern.compile(",").splitAsStream(System.getProperty(key, "")))
        .map(entry -> entry.replace("%20", " "))
        .filter(entry -> entry.replaceFirst(".*[/#]", "").equals(lastName))
        .findFirst()
        .map(
            entry ->
                // In cluster mode, YARN has put them in the working directory.
                Launch.isInClusterMode() && Files.exists(Path.of(lastName))
                    ? Path.of(lastName).toAbsolutePath()
                    : localCopy(entry.replaceFirst("#[^/]*$", "")));
  }

  private static Path localCopy(String name) {
    String resolved = Location.of(name).toString();
    return Location.isUri(resolved) ? Mirror.copyOf(resolved) : Path.of(resolved);
  }

  @Override
  public Path workingDirectory() {
    return Caller.current().folder();
  }

  @Override
  public String respell(String text) {
    return Mirror.respell(text);
  }
}
