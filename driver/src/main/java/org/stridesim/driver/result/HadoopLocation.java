package org.stridesim.driver.result;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.stridesim.lp.scenario.BadInputException;

/** A location on a Hadoop file system, reached with the Hadoop settings that Spark has. */
record HadoopLocation(String uri) implements Location {
  /** An empty file that is there for a moment, to see whether a listing shows it. */
  private static final String WITNESS = "_witness";

  /** Hadoop's settings take longer to read than most operations take, so the last are kept. */
  private static final Map<Set<?>, Configuration> SETTINGS = new HashMap<>();

  private Path path() {
    return new Path(uri);
  }

  private FileSystem fileSystem() throws IOException {
    try {
      return path().getFileSystem(settings());
    } catch (UnsupportedFileSystemException | NoClassDefFoundError e) {
      throw noConnector(e);
    } catch (RuntimeException e) {
      // Hadoop reports an unknown host or a missing connector in this way.
      if (e.getCause() instanceof ClassNotFoundException missing) {
        throw noConnector(missing);
      }
      throw new IOException(e.getMessage(), e);
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).startsWith("Incomplete HDFS URI")) {
        throw new BadInputException(
            uri
                + ": no name node is known; set HADOOP_CONF_DIR to the folder of the cluster's"
                + " core-site.xml, or write hdfs://HOST:PORT/...",
            e);
      }
      throw e;
    }
  }

  private BadInputException noConnector(Throwable cause) {
    return new BadInputException(
        uri
            + ": cannot be read or written without a connector for its file system ("
            + cause.getMessage()
            + "); check the scheme, and name the jars of a connector for Hadoop "
            + VersionInfo.getVersion()
            + " in STRIDE_CLASSPATH, or use spark-submit or a session that has them",
        cause);
  }

  private static synchronized Configuration settings() {
    SparkEnv env = SparkEnv.get();
    SparkConf conf = env == null ? new SparkConf() : env.conf();
    Set<?> key = Set.of(conf.getAll());
    SETTINGS.keySet().retainAll(Set.of(key));
    return SETTINGS.computeIfAbsent(key, unused -> SparkHadoopUtil.get().newConfiguration(conf));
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
    return status().filter(FileStatus::isDirectory).isPresent();
  }

  private Optional<FileStatus> status() throws IOException {
    try {
      return Optional.of(fileSystem().getFileStatus(path()));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  @Override
  public boolean confirmedExists() throws IOException {
    Path parent = path().getParent();
    return exists()
        || parent == null
        || new HadoopLocation(parent.toString()).confirmedList().contains(path().getName());
  }

  /** Connectors answer "not found" for much that they cannot reach, or may not read. */
  @Override
  public List<String> confirmedList() throws IOException {
    List<String> names = list();
    if (names.contains(WITNESS)) {
      resolve(WITNESS).delete();
    }
    return (names.isEmpty() ? listWithWitness() : names)
        .stream().filter(name -> !name.equals(WITNESS)).toList();
  }

  private List<String> listWithWitness() throws IOException {
    Optional<FileStatus> before = status();
    if (before.filter(FileStatus::isFile).isPresent()) {
      return List.of();
    }
    List<String> names;
    resolve(WITNESS).create().close();
    try {
      names = list();
    } finally {
      resolve(WITNESS).delete();
    }
    if (!names.contains(WITNESS)) {
      throw new IOException("its file system does not show a file just written in " + this);
    }
    if (before.isEmpty() && names.size() == 1) {
      fileSystem().delete(path(), false);
    }
    return names;
  }

  @Override
  public long size() throws IOException {
    FileStatus status = fileSystem().getFileStatus(path());
    if (status.isDirectory()) {
      throw new IOException(this + " is a folder");
    }
    return status.getLen();
  }

  @Override
  public long modified() throws IOException {
    return fileSystem().getFileStatus(path()).getModificationTime();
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
