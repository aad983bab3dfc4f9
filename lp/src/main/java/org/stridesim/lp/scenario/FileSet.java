package org.stridesim.lp.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that a folder or a pattern stands for. */
final class FileSet {
  /** Matching backtracks, at a cost of a name's length to the power of the stars. */
  private static final int MOST_STARS = 6;

  private FileSet() {}

  /** Whether a path is a folder, or has wildcards and is no file's own name. */
  static boolean isMeant(Path path) {
    return Files.isDirectory(path) || (!Files.exists(path) && hasWildcards(path));
  }

  /** The files, in the order of their paths. */
  static List<Path> of(Path path) throws IOException {
    Path base = path;
    while (!Files.exists(base) && base.getParent() != null) {
      base = base.getParent();
    }
    Path folder = base;
    Path pattern =
        folder.equals(path)
            ? Path.of("*")
            : path.subpath(folder.getNameCount(), path.getNameCount());
    // As in a shell, "**/" may also stand for no folder at all.
    String glob = pattern.toString().replace('\\', '/').replace("**/", "{**/,}");
    if (pattern.toString().replace("**", "*").chars().filter(c -> c == '*').count() > MOST_STARS) {
      throw new IllegalArgumentException(
          "it has over " + MOST_STARS + " stars; use a list of patterns");
    }
    PathMatcher matcher = path.getFileSystem().getPathMatcher("glob:" + glob);
    int depth = glob.contains("**") ? Integer.MAX_VALUE : pattern.getNameCount();
    List<Path> files = new ArrayList<>();
    try {
      for (Path match : visible(folder, depth)) {
        if (!match.equals(folder) && matcher.matches(folder.relativize(match))) {
          files.addAll(visible(match, Integer.MAX_VALUE));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return files.stream().filter(file -> !Files.isDirectory(file)).distinct().sorted().toList();
  }

  private static boolean hasWildcards(Path path) {
    return path.toString().chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  /** Hadoop and Spark leave markers and checksums whose names start with "_" or ".". */
  private static List<Path> visible(Path folder, int depth) throws IOException {
    try (Stream<Path> entries = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return entries
          .filter(entry -> !folder.relativize(entry).toString().matches("(?s)(.*[/\\\\])?[._].*"))
          .toList();
    }
  }
}
