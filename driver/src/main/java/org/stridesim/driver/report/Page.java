package org.stridesim.driver.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.StoredResult;
import org.stridesim.driver.text.Json;
import org.stridesim.lp.scenario.BadInputException;

/** One HTML page that holds its data, its scripts and its charting library. */
public final class Page {
  private static final List<String> KINDS =
      List.of("run", "compare", "sweep", "plan", "calibration");
  private static final List<String> SCRIPTS =
      List.of(
          "figures.js",
          "elements.js",
          "charts.js",
          "run.js",
          "compare.js",
          "sweep.js",
          "plan.js",
          "calibration.js",
          "page.js");
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
  private static final String MARK = "<meta name=\"generator\" content=\"stride report\">";
  private static final int MARK_WITHIN_BYTES = 512;

  private final String kind;
  private final String html;

  /** Reads all that the page shows. */
  public Page(StoredResult result) {
    // A result of stride partition names its command, and that of a run names nothing.
    kind = result.manifest().path("kind").asText(result.manifest().path("command").asText("run"));
    if (!KINDS.contains(kind)) {
      throw new BadInputException(
          result.root()
              + ": holds the result of '"
              + kind
              + "'; a report is of "
              + String.join(", ", KINDS)
              + ". Read this one with stride sql");
    }
    Map<String, String> parts =
        Map.of(
            "style", resource("page.css"),
            // With no "<" in it, no text of a user's can end the element that holds the data.
            "data", Json.compact(PageData.of(result)).replace("<", "\\u003c"),
            "library", resource(ECHARTS),
            "scripts", SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
    html =
        Pattern.compile("\\{\\{(\\w+)}}")
            .matcher(resource("page.html"))
            .replaceAll(slot -> Matcher.quoteReplacement(parts.get(slot.group(1))));
  }

  /** The command that made the result. */
  public String kind() {
    return kind;
  }

  /** Writes the page whole or not at all. It replaces an earlier report, but no other file. */
  public void writeTo(String name) {
    Location file = Location.of(name);
    Location draft = Location.of(name + "." + ProcessHandle.current().pid() + ".part");
    try {
      if (file.exists() && !isReport(file)) {
        throw new BadInputException(
            name + ": exists and is not a report, so it is left alone; give --out a new file");
      }
      try {
        try (OutputStream out = draft.create()) {
          out.write(html.getBytes(UTF_8));
        }
        file.delete();
        draft.moveTo(file);
      } finally {
        draft.delete();
      }
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(file, e);
    }
  }

  private static boolean isReport(Location file) throws IOException {
    if (file.isFolder()) {
      return false;
    }
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(MARK_WITHIN_BYTES), UTF_8).contains(MARK);
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
