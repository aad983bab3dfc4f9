package org.stridesim.driver.result;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.run.Transport;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A result folder that is being written. Tables grow under {@code _unfinished}; when all are whole
 * they are moved up, and {@code run.json} comes last. So a folder with that file is complete.
 */
public final class ResultFolder implements AutoCloseable {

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
      if ((root.exists() && !root.isFolder())
          || !root.confirmedList().isEmpty()
          || !root.resolve(Handover.UNFINISHED).makeFolder()) {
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
    root.resolve(Handover.UNFINISHED).makeFolder();
    return new ResultFolder(name, root, true);
  }

  /** Opens an unfinished result, or claims the folder if no run has begun there. */
  public static ResultFolder resume(String name) {
    Handover handover = new Handover(Location.of(name));
    try {
      if (handover.isComplete()) {
        handover.tidy();
        throw new BadInputException(
            name + ": this run is finished, so there is nothing to resume; see its run.json");
      }
      boolean begun = handover.below().confirmedExists();
      ResultFolder folder = begun ? new ResultFolder(name, handover.root(), false) : claim(name);
      folder.resumed = true;
      folder.keep = begun;
      try {
        handover.undo();
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
      return folder;
    } catch (IOException e) {
      throw cannotRead(handover.root(), e);
    }
  }

  /** Whether a folder holds a complete result. */
  public static boolean isFinished(String name) {
    Location root = Location.of(name);
    try {
      return new Handover(root).isComplete();
    } catch (IOException e) {
      throw cannotRead(root, e);
    }
  }

  /** Puts a result back as it was just before it finished, so that it can be resumed. */
  public static void markUnfinished(String name) {
    Location root = Location.of(name);
    try {
      new Handover(root).withdraw();
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  /**
   * Deletes the tables of an earlier attempt, for a command that has no means of going on from
   * them. It refuses the folder of one that has.
   */
  public void startOver() {
    try {
      if (Stream.concat(root.confirmedList().stream(), tables().confirmedList().stream())
          .anyMatch(entry -> entry.equals("_runs") || entry.equals("_checkpoints"))) {
        throw new BadInputException(
            name + ": holds an unfinished run or sweep; resume that, or give --out a new folder");
      }
      for (String table : Handover.tablesIn(tables())) {
        if (tables().resolve(table).list().stream()
            .anyMatch(file -> file.matches("part-.*parquet"))) {
          tables().resolve(table).delete();
        }
      }
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  static boolean isUnfinished(Location root) throws IOException {
    return root.resolve(Handover.UNFINISHED).isFolder() && !Manifest.in(root).exists();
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
        && transport.each(partition -> Files.isDirectory(Path.of(local.path()))).contains(false)) {
      throw outOfSight(name);
    }
  }

  static BadInputException outOfSight(String name) {
    return new BadInputException(
        name
            + ": the executors cannot see this folder, and they write tables and checkpoints;"
            + " give --out a Hadoop URI such as hdfs:///stride/run-1, or a folder that every"
            + " machine mounts");
  }

  /** The folder as the user would name it. */
  public String name() {
    return name;
  }

  /** Where to write tables until the result is complete. */
  public Location tables() {
    return root.resolve(Handover.UNFINISHED);
  }

  /** Where to keep what a run needs only until it is complete. */
  public Location checkpoints() {
    return tables().resolve("_checkpoints");
  }

  /** Makes the result complete. */
  public synchronized void finish(Map<String, Object> manifest) {
    Handover handover = new Handover(root);
    keep = true;
    try {
      handover.complete(manifest);
      lock.lift();
      handover.tidy();
    } catch (IOException e) {
      throw new SimulationException(
          "cannot complete "
              + root
              + ": "
              + reason(e)
              + "; once it can be written, repeat the command with --resume --out "
              + name,
          e);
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

  /** The error for a failed read, which says nothing of the state of what is stored. */
  public static RuntimeException cannotRead(Location file, IOException cause) {

    return new SimulationException(
        "cannot read "
            + file
            + ": "
            + reason(cause)
            + "; it is left as it is, so check the file system and your rights, and try again",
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
