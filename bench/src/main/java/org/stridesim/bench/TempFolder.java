package org.stridesim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stridesim.driver.result.Location;

/** A new folder that is deleted, with all in it, when it is closed. */
final class TempFolder implements AutoCloseable {
  final Path path;

  TempFolder() throws IOException {
    path = Files.createTempDirectory("stride-bench");
  }

  @Override
  public void close() throws IOException {
    Location.of(path.toString()).delete();
  }
}
