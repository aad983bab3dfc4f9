package org.stridesim.driver.result;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.io.InputFile;
import org.stridesim.parquet.internal.LocalFile;

/** A location on this machine's file system, by its absolute path. */
record LocalLocation(String path) implements Location {
  private Path file() {
    return Path.of(path);
  }

  @Override
  public Location resolve(String name) {
    return new LocalLocation(file().resolve(name).toString());
  }

  @Override
  public boolean exists() {
    return Files.exists(file());
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(file());
  }

  @Override
  public List<String> list() throws IOException {
    if (!isFolder()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(file())) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public boolean makeFolder() throws IOException {
    if (isFolder()) {
      return false;
    }
    makeParent();
    try {
      Files.createDirectory(file());
      return true;
    } catch (FileAlreadyExistsException lostTheRace) {
      return false;
    }
  }

  private void makeParent() throws IOException {
    Path parent = file().getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  @Override
  public OutputStream create() throws IOException {
    makeParent();
    return new BufferedOutputStream(Files.newOutputStream(file()), 1 << 16);
  }

  @Override
  public InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(file()), 1 << 16);
  }

  @Override
  public InputFile parquet() {
    return new LocalFile(file());
  }

  @Override
  public void moveTo(Location target) throws IOException {
    Files.move(file(), ((LocalLocation) target).file(), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete() throws IOException {
    if (!Files.isSymbolicLink(file())) {
      for (String name : list()) {
        resolve(name).delete();
      }
    }
    Files.deleteIfExists(file());
  }

  @Override
  public String hadoopPath() {
    return "file:" + path;
  }

  @Override
  public String toString() {
    return path;
  }
}
