package org.stridesim.driver.result;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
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
  public boolean exists() throws IOException {
    return attributes(file()).isPresent();
  }

  @Override
  public boolean isFolder() throws IOException {
    return attributes(file()).filter(BasicFileAttributes::isDirectory).isPresent();
  }

  /** {@link Files#exists} would also say no for a lack of permission, or a failing disk. */
  private static Optional<BasicFileAttributes> attributes(Path entry) throws IOException {
    try {
      return Optional.of(Files.readAttributes(entry, BasicFileAttributes.class));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (FileSystemException e) {
      Path parent = entry.getParent();
      if (parent != null && attributes(parent).filter(BasicFileAttributes::isDirectory).isEmpty()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  @Override
  public boolean confirmedExists() throws IOException {
    return exists();
  }

  @Override
  public List<String> confirmedList() throws IOException {
    return list();
  }

  @Override
  public long size() throws IOException {
    if (isFolder()) {
      throw new IOException(this + " is a folder");
    }
    return Files.size(file());
  }

  @Override
  public long modified() throws IOException {
    return Files.getLastModifiedTime(file()).toMillis();
  }

  @Override
  public List<String> list() throws IOException {
    if (!isFolder()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(file())) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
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
