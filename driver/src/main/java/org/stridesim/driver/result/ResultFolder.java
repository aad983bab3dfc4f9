package org.stridesim.driver.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stridesim.lp.internal.kernel.SimulationException;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A result folder that is being written. Tables grow under {@code _unfinished}; when all are whole
 * they are moved up, and {@code run.json} comes last. So a folder with that file is complete.
 */
public final class ResultFolder implements AutoCloseable {
  /** The version of the layout, of {@code run.json} and of the tables' columns. */
  public static final int FORMAT_VERSION = 1;

  /** The file that describes a result, and marks it as complete. */
  public static final String MANIFEST = "run.json";

  private static final String UNFINISHED = "_unfinished";

  private final String name;
  private final Location root;
  private final boolean madeHere;
  private boolean keep;

  private ResultFolder(String name, Location root, boolean madeHere) {
    this.name = name;
    this.root = root;
    this.madeHere = madeHere;
  }

  /** Claims the folder that the user named, which must be new or empty. */
  public static ResultFolder claim(String name) {
    Location root = Location.of(name);
    try {
      boolean made = root.makeFolder();
      if (!root.isFolder() || !root.list().isEmpty() || !root.resolve(UNFINISHED).makeFolder()) {
        throw new BadInputException(
            name + ": already exists, and results are never overwritten; give --out a new folder");
      }
      return new ResultFolder(name, root, made);
    } catch (IOException e) {
      throw new BadInputException(
          name + ": cannot make this folder: " + reason(e) + "; give --out another", e);
    }
  }

  /** Claims a new folder under {@code runs}, named for the scenario and the time. */
  public static ResultFolder claimNew(String label) {
    String time =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    String stem = "runs/" + label.replaceAll("[^\\p{L}\\p{N}._-]+", "-") + "-" + time;
    try {
      String name = stem;
      for (int attempt = 2; !Location.of(name).makeFolder(); attempt++) {
        name = stem + "-" + attempt;
      }
      Location.of(name).resolve(UNFINISHED).makeFolder();
      return new ResultFolder(name, Location.of(name), true);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make a folder under runs/: " + reason(e) + "; name another with --out", e);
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
  public void finish(Map<String, Object> manifest) {
    Map<String, Object> versioned = new LinkedHashMap<>();
    versioned.put("format_version", FORMAT_VERSION);
    versioned.putAll(manifest);
    try {
      List<String> tables = tables().list();
      try (OutputStream out = tables().resolve(MANIFEST).create()) {
        out.write((Json.indented(versioned) + "\n").getBytes(StandardCharsets.UTF_8));
      }
      for (String table : tables) {
        tables().resolve(table).moveTo(root.resolve(table));
      }
      tables().resolve(MANIFEST).moveTo(root.resolve(MANIFEST));
      keep = true;
      tables().delete();
    } catch (IOException e) {
      throw cannotWrite(root, e);
    }
  }

  /** Removes what was written, unless the result is complete. */
  @Override
  public void close() {
    try {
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
            + "; free some space, or give --out another"
            + " place",
        cause);
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
