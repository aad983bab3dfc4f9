package org.stridesim.driver.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.deploy.SparkHadoopUtil;

/** A location on a Hadoop file system, reached with the Hadoop settings that Spark has. */
record HadoopLocation(String uri) implements Location {
  private Path path() {
    return new Path(uri);
  }

  private FileSystem fileSystem() throws IOException {
    SparkEnv env = SparkEnv.get();
    try {
      return path()
          .getFileSystem(
              SparkHadoopUtil.get().newConfiguration(env == null ? new SparkConf() : env.conf()));
    } catch (RuntimeException e) {
      // Hadoop reports an unknown host or a missing connector in this way.
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public Location resolve(String name) {
    return new HadoopLocation(uri.endsWith("/") ? uri + name : uri + "/" + name);
  }

  @Override
  public boolean exists() throws IOException {
    return fileSystem().exists(path());
  }

  @Override
  public boolean isFolder() throws IOException {
    return exists() && fileSystem().getFileStatus(path()).isDirectory();
  }

  @Override
  public List<String> list() throws IOException {
    FileStatus[] entries = isFolder() ? fileSystem().listStatus(path()) : new FileStatus[0];
    return Arrays.stream(entries).map(entry -> entry.getPath().getName()).sorted().toList();
  }

  @Override
  public boolean makeFolder() throws IOException {
    return !exists() && fileSystem().mkdirs(path());
  }

  @Override
  public OutputStream create() throws IOException {
    return fileSystem().create(path(), true);
  }

  @Override
  public InputStream open() throws IOException {
    return fileSystem().open(path());
  }

  @Override
  public InputFile parquet() throws IOException {
    return HadoopInputFile.fromPath(path(), fileSystem().getConf());
  }

  @Override
  public void moveTo(Location target) throws IOException {
    if (!fileSystem().rename(path(), ((HadoopLocation) target).path())) {
      throw new IOException("cannot rename " + this + " to " + target);
    }
  }

  @Override
  public void delete() throws IOException {
    fileSystem().delete(path(), true);
  }

  @Override
  public String hadoopPath() {
    return uri;
  }

  @Override
  public String toString() {
    return uri;
  }
}
