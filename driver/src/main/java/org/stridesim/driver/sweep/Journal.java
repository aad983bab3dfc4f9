package org.stridesim.driver.sweep;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stridesim.driver.result.Json;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.lp.scenario.BadInputException;

/** A sweep's finished runs, a file each, kept until all have finished so that it can resume. */
final class Journal {
  /** Entries mirror {@link Attempt.Replication}, so this changes when that does. */
  private static final int FORMAT_VERSION = 1;

  private static final String IDENTITY = "sweep.json";

  private final ObjectMapper json =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  private final String name;
  private final Location folder;
  private final byte[] identity;

  /** The journal in a result folder; refuses one that another sweep began. */
  Journal(String name, Map<String, Object> sweep) {
    this.name = name;
    this.folder = Location.of(name).resolve("_runs");
    this.identity = Json.compact(List.of(FORMAT_VERSION, sweep)).getBytes(StandardCharsets.UTF_8);
    if (exists() && !Arrays.equals(identity, bytes(folder.resolve(IDENTITY)))) {
      throw new BadInputException(
          name
              + ": was begun with another scenario or other points; resume it with the command that"
              + " began it, or give --out a new folder");
    }
  }

  /** Refuses a resumed folder that holds the beginnings of something else. */
  void requireOwn(ResultFolder result) {
    try {
      if (!exists() && result.tables().list().stream().anyMatch(entry -> !entry.equals("_lock"))) {
        throw new BadInputException(
            name + ": holds an unfinished result that is no sweep; give --out a new folder");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  boolean exists() {
    return isThere(folder.resolve(IDENTITY));
  }

  /** A run that has finished. One whose file is damaged has not. */
  Optional<Attempt.Replication> read(int point, int replication) {
    Location file = folder.resolve(entry(point, replication));
    try {
      return isThere(file)
          ? Optional.ofNullable(json.readValue(bytes(file), Attempt.Replication.class))
          : Optional.empty();
    } catch (JacksonException damaged) {
      return Optional.empty();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  synchronized void write(int point, int replication, Attempt.Replication run) {
    try {
      if (!exists()) {
        store(IDENTITY, identity);
      }
      store(entry(point, replication), json.writeValueAsBytes(run));
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(folder, e);
    }
  }

  void delete() {
    try {
      folder.delete();
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(folder, e);
    }
  }

  private void store(String file, byte[] content) throws IOException {
    Location draft = folder.resolve("draft");
    try (OutputStream out = draft.create()) {
      out.write(content);
    }
    folder.resolve(file).delete();
    draft.moveTo(folder.resolve(file));
  }

  private static String entry(int point, int replication) {
    return point + "-" + replication + ".json";
  }

  private boolean isThere(Location file) {
    try {
      return file.exists();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private byte[] bytes(Location file) {
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private BadInputException unreadable(IOException e) {
    return new BadInputException(name + ": cannot be read: " + e.getMessage(), e);
  }
}
