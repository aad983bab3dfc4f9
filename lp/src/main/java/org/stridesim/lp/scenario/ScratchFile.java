package org.stridesim.lp.scenario;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that can be found again on a machine it was shipped to. */
public final class ScratchFile implements Serializable {
  private static final long serialVersionUID = 1;

  private final String original;
  private final String name;

  ScratchFile(Path file) {
    original = file.toString();
    name = String.valueOf(file.getFileName());
  }

  /** The original if it exists, else its name in the working directory, where Spark puts a copy. */
  public Path path() {
    Path file = Path.of(original);
    return Files.exists(file) ? file : Path.of(name).toAbsolutePath();
  }
}
