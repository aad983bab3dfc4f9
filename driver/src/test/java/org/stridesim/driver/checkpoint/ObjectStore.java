package org.stridesim.driver.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PositionedReadable;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The file system {@code store:}, in memory. A folder is a prefix of keys, or a key that ends in a
 * slash. A rename copies each file and then deletes each, and a file is written in two halves.
 */
public final class ObjectStore extends FileSystem {
  /** How a read goes wrong. */
  enum Fault {
    NONE,
    FAILS,
    FINDS_NOTHING,
    ENDS_EARLY
  }

  private static final NavigableMap<String, byte[]> OBJECTS = new TreeMap<>();

  /** Is told all that is stored after each change: what a kill at that moment would leave. */
  static volatile Consumer<Map<String, byte[]>> onChange = state -> {};

  /** Is asked at each read, with its path. */
  static volatile Function<String, Fault> faults = path -> Fault.NONE;

  /** Makes the store hold this, and work. */
  public static void reset(Map<String, byte[]> state) {
    System.setProperty("spark.hadoop.fs.store.impl", ObjectStore.class.getName());
    onChange = unused -> {};
    faults = path -> Fault.NONE;
    synchronized (OBJECTS) {
      OBJECTS.clear();
      OBJECTS.putAll(state);
    }
  }

  static NavigableMap<String, byte[]> state() {
    synchronized (OBJECTS) {
      return new TreeMap<>(OBJECTS);
    }
  }

  private static void change(Runnable change) {
    synchronized (OBJECTS) {
      change.run();
      onChange.accept(state());
    }
  }

  private static void put(String key, byte[] bytes) {
    change(() -> OBJECTS.put(key, Arrays.copyOf(bytes, bytes.length / 2)));
    change(() -> OBJECTS.put(key, bytes));
  }

  private static String key(Path path) {
    return path.toUri().getPath();
  }

  private static List<String> under(String key) {
    return state().keySet().stream()
        .filter(other -> other.equals(key) || other.startsWith(key.equals("/") ? key : key + "/"))
        .toList();
  }

  private static Fault reading(Path path) throws IOException {
    Fault fault = faults.apply(key(path));
    if (fault == Fault.FAILS) {
      throw new IOException("the store is down");
    }
    if (fault == Fault.FINDS_NOTHING || under(key(path)).isEmpty()) {
      throw new FileNotFoundException(path + " is not found");
    }
    return fault;
  }

  private static FileStatus status(Path path) {
    byte[] bytes = state().get(key(path));
    return new FileStatus(bytes == null ? 0 : bytes.length, bytes == null, 1, 1, 0, path);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    reading(path);
    return status(path);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    try {
      reading(path);
    } catch (FileNotFoundException e) {
      return new FileStatus[0];
    }
    return under(key(path)).stream()
        .map(key -> key.substring(key(path).length()).replaceFirst("^/?([^/]*).*", "$1"))
        .filter(name -> !name.isEmpty())
        .distinct()
        .map(name -> status(new Path(path, name)))
        .toArray(FileStatus[]::new);
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    boolean whole = reading(path) == Fault.NONE;
    byte[] bytes = state().get(key(path));
    return new FSDataInputStream(new Input(whole ? bytes : Arrays.copyOf(bytes, bytes.length / 2)));
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress) {
    return new FSDataOutputStream(
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            put(key(path), toByteArray());
          }
        },
        null);
  }

  @Override
  public boolean rename(Path from, Path to) {
    boolean intoFolder = !under(key(to)).isEmpty() && !state().containsKey(key(to));
    String target = key(intoFolder ? new Path(to, from.getName()) : to);
    List<String> keys = under(key(from));
    if (keys.isEmpty() || !under(target).isEmpty()) {
      return false;
    }
    keys.forEach(key -> put(target + key.substring(key(from).length()), state().get(key)));
    return delete(from, true);
  }

  @Override
  public boolean delete(Path path, boolean recursive) {
    List<String> keys = under(key(path));
    if (!recursive && keys.stream().anyMatch(key -> key.length() > key(path).length() + 1)) {
      return false;
    }
    keys.forEach(key -> change(() -> OBJECTS.remove(key)));
    return !keys.isEmpty();
  }

  @Override
  public boolean mkdirs(Path path, FsPermission permission) {
    change(() -> OBJECTS.put(key(path) + "/", new byte[0]));
    return true;
  }

  @Override
  public FSDataOutputStream append(Path path, int bufferSize, Progressable progress) {
    throw new UnsupportedOperationException();
  }

  @Override
  public URI getUri() {
    return URI.create("store:///");
  }

  @Override
  public Path getWorkingDirectory() {
    return new Path("store:/");
  }

  @Override
  public void setWorkingDirectory(Path path) {
    throw new UnsupportedOperationException();
  }

  /** Hadoop asks for these interfaces, but checkpoints and journals are read from end to end. */
  private static final class Input extends ByteArrayInputStream
      implements Seekable, PositionedReadable {
    Input(byte[] bytes) {
      super(bytes);
    }

    @Override
    public void seek(long to) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long getPos() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean seekToNewSource(long to) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int read(long at, byte[] into, int from, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void readFully(long at, byte[] into, int from, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void readFully(long at, byte[] into) {
      throw new UnsupportedOperationException();
    }
  }
}
