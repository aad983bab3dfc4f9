package org.stridesim.driver.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.io.InputFile;
import org.stridesim.driver.launch.Caller;

/**
 * A file or folder. A local one needs none of Hadoop's file-system layer, which is slow to start
 * and leaves checksum files behind.
 */
public sealed interface Location extends Serializable permits LocalLocation, HadoopLocation {
  /** A Hadoop file-system URI, or else a local path. */
  static Location of(String text) {
    if (text.startsWith("file:")) {
      return new LocalLocation(
          Path.of(new org.apache.hadoop.fs.Path(text).toUri().getPath())
              .toAbsolutePath()
              .toString());
    }
    return isUri(text)
        ? new HadoopLocation(text)
        : new LocalLocation(
            Caller.current().folder().resolve(text).toAbsolutePath().normalize().toString());
  }

  /** Whether a text starts with a scheme, as in {@code hdfs://}. */
  static boolean isUri(String text) {
    return text.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
  }

  /** The entry of this folder with the given name. */
  Location resolve(String name);

  /** Whether there is anything here. */
  boolean exists() throws IOException;

  /** Whether this is a folder. */
  boolean isFolder() throws IOException;

  /** The names in this folder, sorted; none if there is no such folder. */
  List<String> list() throws IOException;

  /**
   * As {@link #exists}, for a caller that deletes or starts afresh on a no. It fails where a no
   * might stand for an outage, and may have to write in order to tell.
   */
  boolean confirmedExists() throws IOException;

  /** As {@link #list}, with an empty answer confirmed in the same way. */
  List<String> confirmedList() throws IOException;

  /** This file's length in bytes. It fails for a folder. */
  long size() throws IOException;

  /** When this file was last written, in milliseconds since 1970. */
  long modified() throws IOException;

  /** Makes this folder and those above it, and returns whether this call was the one to make it. */
  boolean makeFolder() throws IOException;

  /** Creates this file and the folders above it, or empties it. */
  OutputStream create() throws IOException;

  /** Opens this file. */
  InputStream open() throws IOException;

  /** This file as Parquet's reader wants it. */
  InputFile parquet() throws IOException;

  /** Gives this entry another name on the same file system, atomically where that can be done. */
  void moveTo(Location target) throws IOException;

  /** Deletes this entry and all within it, if it exists. */
  void delete() throws IOException;

  /** This entry as Spark's readers must be given it. */
  String hadoopPath();
}
