package org.stridesim.driver.result;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.scenario.BadInputException;

/**
 * A complete result folder, opened for reading.
 *
 * @param manifest its {@code run.json}
 * @param tables the names of its tables
 */
public record StoredResult(Location root, JsonNode manifest, List<String> tables) {
  /** Opens a folder, and refuses one that is unfinished or from a later Stride. */
  public static StoredResult open(String name) {
    Location root = Location.of(name);
    Location manifestFile = root.resolve(ResultFolder.MANIFEST);
    try {
      if (!root.isFolder()) {
        throw new BadInputException(name + ": no such folder; name one that stride has written");
      }
      if (!manifestFile.exists()) {
        throw new BadInputException(
            name + ": has no run.json, so it is not a finished result; name the folder of one run");
      }
      JsonNode manifest;
      try (InputStream in = manifestFile.open()) {
        manifest = new ObjectMapper().readTree(in);
      }
      int version = manifest.path("format_version").asInt();
      if (version < 1 || version > ResultFolder.FORMAT_VERSION) {
        throw new BadInputException(
            manifestFile
                + ": has format version "
                + version
                + ", and this Stride reads 1 to "
                + ResultFolder.FORMAT_VERSION
                + "; use the Stride that wrote it, or a later one");
      }
      return new StoredResult(root, manifest, tablesIn(root));
    } catch (JacksonException e) {
      throw new BadInputException(
          manifestFile + ": is damaged (" + e.getOriginalMessage() + "); restore it or run again",
          e);
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static List<String> tablesIn(Location root) throws IOException {
    List<String> tables = new ArrayList<>();
    for (String name : root.list()) {
      if (name.matches("[a-z]\\w*")
          && root.resolve(name).list().stream().anyMatch(file -> file.endsWith(".parquet"))) {
        tables.add(name);
      }
    }
    return tables;
  }
}
