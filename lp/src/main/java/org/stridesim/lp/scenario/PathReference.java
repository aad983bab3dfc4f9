package org.stridesim.lp.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.internal.files.RemoteFiles;

/**
 * Text to be read as the name of a file, a folder or a pattern.
 *
 * @param start where a relative path starts
 * @param blame makes the error for a cause and mend, adding the place
 * @param respell is told a spelling that means the same in any folder
 */
record PathReference(
    String name, Path start, Function<String, BadInputException> blame, Consumer<String> respell) {
  Path file() {
    return located(TextBytes::obstacle);
  }

  Path folder() {
    return located(
        path ->
            Files.isDirectory(path)
                ? null
                : Files.exists(path)
                    ? "this is a file; name a folder"
                    : "no such folder; check the path");
  }

  List<Path> files() {
    try {
      Path path = asPath();
      if (!FileSet.isMeant(path)) {
        return List.of(file());
      }
      List<Path> files = FileSet.of(path);
      if (files.isEmpty()) {
        throw blame.apply(path + ": there is no file there; check the path");
      }
      respell.accept(path.toString());
      return files;
    } catch (IllegalArgumentException | IOException e) {
      throw blame.apply(
          Spelling.quote(name) + " is not a usable folder or pattern: " + e.getMessage());
    }
  }

  private Path located(Function<Path, @Nullable String> obstacles) {
    Optional<RemoteFiles> remote = RemoteFiles.installed();
    Path file;
    try {
      file = asPath();
      // After a symbolic link, ".." leads elsewhere than its spelling suggests.
      if (!Files.exists(file)
          || (Files.exists(file.normalize()) && Files.isSameFile(file, file.normalize()))) {
        file = file.normalize();
      }
      file = remote.flatMap(files -> files.fetch(start, name)).orElse(file);
    } catch (IllegalArgumentException | IOException e) {
      throw blame.apply(Spelling.quote(name) + " is not a usable path: " + e.getMessage());
    }
    String obstacle = obstacles.apply(file);
    if (obstacle != null) {
      throw blame.apply(file + ": " + obstacle);
    }
    respell.accept(remote.isPresent() ? remote.get().respell(file.toString()) : file.toString());
    return file;
  }

  private Path asPath() {
    return start.resolve(
        name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
  }
}
