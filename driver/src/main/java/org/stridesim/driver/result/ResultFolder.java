package org.stridesim.driver.result;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.List;
import java.util.Map;
import org.stridesim.lp.internal.kernel.SimulationException;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A result folder that is being written. Tables grow under {@code _unfinished}; when all are whole
 * they are moved up, and {@code run.json} comes last. So a folder with that file is complete.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String UNFINISHED = "_unfinished";

  private final String name;
  private final Location root;
  private final boolean madeHere;
  private final FolderLock lock;
  private boolean resumed;
  private volatile boolean keep;

  private ResultFolder(String name, Location root, boolean madeHere) throws IOException {
    this.name = name;
    this.root = root;
    this.madeHere = madeHere;
    this.lock = new FolderLock(tables());
    if (!lock.take()) {
      throw new BadInputException(name + ": a run is still writing here; stop it, or let it end");
    }
  }

  /** Claims the folder that the user named, which must be new or empty. */
  public static ResultFolder claim(String name) {
    Location root = Location.of(name);
    try {
      boolean made = root.makeFolder();
      if (!root.isFolder() || !root.list().isEmpty() || !root.resolve(UNFINISHED).makeFolder()) {
        throw new BadInputException(
            name
                + ": already exists, and results are never overwritten; give --out a new folder"
                + (isUnfinished(root) ? ", or add --resume to carry on the run there" : ""));
      }
      return new ResultFolder(name, root, made);
    } catch (IOException e) {
      throw new BadInputException(
          name + ": cannot make this folder: " + reason(e) + "; give --out another", e);
    }
  }

  /** Claims a folder that this process has just made. */
  static ResultFolder adopt(String name) throws IOException {
    Location root = Location.of(name);
    root.resolve(UNFINISHED).makeFolder();
    return new ResultFolder(name, root, true);
  }

  /** Opens an unfinished result, or claims the folder if no run has begun there. */
  public static ResultFolder resume(String name) {
    Location root = Location.of(name);
    try {
      if (Manifest.in(root).exists()) {
        throw new BadInputException(
            name + ": this run is finished, so there is nothing to resume; see its run.json");
      }
      boolean begun = isUnfinished(root);
      ResultFolder folder = begun ? new ResultFolder(name, root, false) : claim(name);
      folder.resumed = true;
      folder.keep = begun;
      // The run may have ended while its tables were being moved up.
      if (Manifest.in(folder.tables()).exists()) {
        for (String table : tablesIn(root)) {
          root.resolve(table).moveTo(folder.tables().resolve(table));
        }
        Manifest.in(folder.tables()).delete();
      }
      return folder;
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot be resumed: " + reason(e), e);
    }
  }

  /** Puts a finished result back as it was just before it finished, so that it can be resumed. */
  public static void markUnfinished(String name) {
    Location root = Location.of(name);
    try {
      if (Manifest.in(root).exists()) {
        root.resolve(UNFINISHED).makeFolder();
        Manifest.in(root).moveTo(Manifest.in(root.resolve(UNFINISHED)));
      }
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  static boolean isUnfinished(Location root) throws IOException {
    return root.resolve(UNFINISHED).isFolder() && !Manifest.in(root).exists();
  }

  /** The names in a folder, but for Stride's own bookkeeping. */
  static List<String> tablesIn(Location folder) throws IOException {
    return folder.list().stream().filter(entry -> !entry.startsWith("_")).toList();
  }

  /** Whether {@code --resume} opened it. */
  public boolean isResumed() {
    return resumed;
  }

  /** Whether it is on a Hadoop file system. */
  public boolean isRemote() {
    return root instanceof HadoopLocation;
  }

  /** Keeps it from now on, even if the run does not finish. */
  public void keepForResuming() {
    keep = true;
  }

  /** Whether it will outlast a run that fails now. */
  public boolean isKept() {
    return keep;
  }

  /** Refuses a folder that is not on the machines where the partitions are. */
  public void requireVisibleTo(Transport transport) {
    if (tables() instanceof LocalLocation local
        && transport.each(partition -> local.isFolder()).contains(false)) {
      throw new BadInputException(
          name
              + ": the executors cannot see this folder, and they write tables and checkpoints;"
              + " give --out a Hadoop URI such as hdfs:///stride/run-1, or a folder that every"
              + " machine mounts");
    }
  }

  /** The folder as the user would name it. */
  public String name() {
    return name;
  }

  /** Where to write tables until the result is complete. */
  public Location tables() {
    return root.resolve(UNFINISHED);
  }

  /** Makes the result complete. */
  public synchronized void finish(Map<String, Object> manifest) {
    try {
      List<String> tables = tablesIn(tables());
      Manifest.write(tables(), manifest);
      for (String table : tables) {
        tables().resolve(table).moveTo(root.resolve(table));
      }
      Manifest.in(tables()).moveTo(Manifest.in(root));
      keep = true;
      lock.lift();
      tables().delete();
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  /** Removes what was written, unless the result is complete or can be resumed. */
  @Override
  public synchronized void close() {
    try {
      lock.lift();
      if (!keep) {
        tables().delete();
        if (madeHere) {
          root.delete();
        }
      }
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  /** The error for a failed write. */
  public static SimulationException cannotWrite(Location file, IOException cause) {
    return new SimulationException(
        "cannot write "
            + file
            + ": "
            + reason(cause)
            + "; free some space, or give --out another place",
        cause);
  }

  static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
