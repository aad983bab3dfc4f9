package org.stridesim.lp.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The temporary files of a run, in a private folder that is made when first needed. */
public final class Scratch implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();
  private @Nullable Path folder;

  /** Touches no disk until a file is asked for. */
  public Scratch() {}

  /** A new empty file. Its name ends in {@code hint} and is unique across runs. */
  public synchronized ScratchFile newFile(String hint) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("stride-");
        // An interrupted run never reaches close().
        folder.toFile().deleteOnExit();
      }
      String name =
          folder.getFileName() + "-" + files.size() + "-" + hint.replaceAll("[^\\w.-]", "_");
      Path file = Files.createFile(folder.resolve(name)).toAbsolutePath();
      file.toFile().deleteOnExit();
      files.add(file);
      return new ScratchFile(file);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot make a temporary file in "
              + System.getProperty("java.io.tmpdir")
              + "; set java.io.tmpdir to a writable folder",
          e);
    }
  }

  /** The files that still exist, oldest first. */
  public synchronized List<ScratchFile> files() {
    return files.stream().filter(Files::exists).map(ScratchFile::new).toList();
  }

  /** Deletes every file, and the folder. */
  @Override
  public synchronized void close() {
    try {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      if (folder != null) {
        Files.deleteIfExists(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot delete the temporary folder " + folder, e);
    }
    files.clear();
    folder = null;
  }
}
