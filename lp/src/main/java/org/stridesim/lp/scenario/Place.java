package org.stridesim.lp.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.stridesim.lp.internal.files.RemoteFiles;

/**
 * Where something was written.
 *
 * @param name how messages name it, such as {@code search.yaml:14:3} or {@code --window}
 * @param folder where relative paths written there start
 */
record Place(String name, Path folder) {
  private static final Optional<RemoteFiles> FILES = RemoteFiles.installed();

  static Place ofFile(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return new Place(file.toString(), folder == null ? file : folder);
  }

  static Place ofOption(String option) {
    return new Place(
        option, FILES.map(RemoteFiles::workingDirectory).orElse(Path.of("")).toAbsolutePath());
  }

  /** A position in this file; both numbers start at 1. */
  Place at(int line, int column) {
    return new Place(name + ":" + line + ":" + column, folder);
  }

  BadInputException error(String causeAndMend) {
    return new BadInputException(name + ": " + causeAndMend);
  }
}
