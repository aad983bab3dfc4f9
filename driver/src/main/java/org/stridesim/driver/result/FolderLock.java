package org.stridesim.driver.result;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second run out of a local folder while the first is alive. The system lifts the lock
 * however a run ends. Hadoop's file systems have no such thing.
 */
final class FolderLock {
  /** Closing any channel to a file would lift this JVM's lock on it, so a second is not opened. */
  private static final Set<Location> HELD = ConcurrentHashMap.newKeySet();

  private final Location folder;
  private boolean held;
  private @Nullable FileChannel channel;

  FolderLock(Location folder) {
    this.folder = folder;
  }

  /** Takes the lock, and returns false if a living run has it. */
  boolean take() throws IOException {
    held = HELD.add(folder);
    if (!held || !(folder instanceof LocalLocation local)) {
      return held;
    }
    channel =
        FileChannel.open(
            Path.of(local.path(), "_lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        lift();
      }
    } catch (IOException noLocksHere) {
      // Some network file systems have none, and a run there goes unguarded.
    }
    return held;
  }

  void lift() throws IOException {
    if (held) {
      held = false;
      HELD.remove(folder);
    }
    if (channel != null) {
      channel.close();
    }
  }
}
