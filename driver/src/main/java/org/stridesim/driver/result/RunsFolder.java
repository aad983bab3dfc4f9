package org.stridesim.driver.result;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stridesim.lp.scenario.BadInputException;

/** The folder {@code runs}, where a result without {@code --out} is named for scenario and time. */
public final class RunsFolder {
  private static final String RUNS = "runs/";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  private RunsFolder() {}

  /** Claims a new result folder for a scenario. */
  public static ResultFolder claim(String label) {
    String stem = RUNS + stemOf(label) + LocalDateTime.now(ZoneId.systemDefault()).format(TIME);
    try {
      String name = stem;
      for (int attempt = 2; !Location.of(name).makeFolder(); attempt++) {
        name = stem + "-" + attempt;
      }
      return ResultFolder.adopt(name);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make a folder under runs/: "
              + ResultFolder.reason(e)
              + "; name another with --out",
          e);
    }
  }

  /** Opens the latest unfinished result that {@link #claim} made for a scenario. */
  public static ResultFolder resumeLatest(String label) {
    String pattern = Pattern.quote(stemOf(label)) + "\\d{8}-\\d{6}(-\\d+)?";
    try {
      List<String> names = Location.of(RUNS).list();
      for (int i = names.size() - 1; i >= 0; i--) {
        String name = RUNS + names.get(i);
        if (names.get(i).matches(pattern) && ResultFolder.isUnfinished(Location.of(name))) {
          return ResultFolder.resume(name);
        }
      }
    } catch (IOException e) {
      throw new BadInputException(RUNS + ": cannot be read: " + ResultFolder.reason(e), e);
    }
    throw new BadInputException(
        "--resume: runs/ has no unfinished run of " + label + "; name its folder with --out");
  }

  private static String stemOf(String label) {
    return label.replaceAll("[^\\p{L}\\p{N}._-]+", "-") + "-";
  }
}
