package org.stridesim.driver.fuzz;

import java.io.File;
import java.io.FilePermission;
import java.net.SocketPermission;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.Permission;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps the reader of a mutated input from the network, from starting programs, and from files
 * outside one folder, whatever path or URI the mutation has spelt. Java's own files may be read.
 */
@SuppressWarnings("removal") // Java 17 has no other way to do this within a process.
final class Fence extends SecurityManager {
  private final ThreadGroup fenced = new ThreadGroup("fenced");
  private final ThreadLocal<Boolean> checking = ThreadLocal.withInitial(() -> false);
  private final Path folder;
  private final List<Path> readable;
  private volatile boolean reached;

  Fence(Path folder) {
    this.folder = folder;
    String classes =
        String.join(
            File.pathSeparator,
            System.getProperty("java.class.path"),
            System.getProperty("java.home"),
            "/dev/random",
            "/dev/urandom");
    this.readable =
        Pattern.compile(File.pathSeparator).splitAsStream(classes).map(Fence::absolute).toList();
  }

  static Fence around(Path folder) {
    Fence fence = new Fence(folder);
    System.setSecurityManager(fence);
    return fence;
  }

  /** A thread that is fenced in, as are those that it starts. */
  Thread threadFor(Runnable task) {
    reached = false;
    return new Thread(fenced, task);
  }

  /** Whether the latest thread was stopped at the fence. */
  boolean wasReached() {
    return reached;
  }

  @Override
  public void checkPermission(Permission permission, Object context) {
    checkPermission(permission);
  }

  @Override
  public void checkPermission(Permission permission) {
    if (!(permission instanceof SocketPermission || permission instanceof FilePermission)
        || !fenced.parentOf(Thread.currentThread().getThreadGroup())
        || checking.get()) {
      return;
    }
    checking.set(true);
    try {
      if (!(permission instanceof FilePermission file && allows(file))) {
        reached = true;
        throw new SecurityException("fenced off: " + permission.getName());
      }
    } finally {
      checking.set(false);
    }
  }

  private boolean allows(FilePermission access) {
    boolean reads = access.getActions().equals("read");
    try {
      Path path = absolute(access.getName());
      return path.startsWith(folder)
          ? !access.getActions().contains("execute") && !access.getName().startsWith("<<")
          : reads && (readable.stream().anyMatch(path::startsWith) || !Files.exists(path));
    } catch (InvalidPathException noFile) {
      return reads;
    }
  }

  private static Path absolute(String name) {
    return Path.of(name).toAbsolutePath().normalize();
  }
}
