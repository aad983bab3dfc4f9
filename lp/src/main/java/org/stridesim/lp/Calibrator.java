package org.stridesim.lp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stridesim.lp.scenario.Scratch;

/** Fits a scenario to a real system's logs. Found through {@link java.util.ServiceLoader}. */
public interface Calibrator {
  /** The name of the file that a fit writes. */
  String SCENARIO = "scenario.yaml";

  /**
   * What is known of the system.
   *
   * @param logs those to fit
   * @param checks others to predict, by what to call them
   * @param cores those of each host
   * @param cpu the share of the cores that was in use over the logs; NaN if that is not known
   */
  record Evidence(
      List<Path> logs, Map<String, List<Path>> checks, int hosts, int cores, double cpu) {}

  /**
   * What a log shows of some time.
   *
   * @param rate jobs a second
   * @param metrics under the names that the model gives them
   */
  record Observation(double rate, long jobs, Map<Label, Double> metrics) {}

  /**
   * A way to have the scenario predict what a log shows.
   *
   * @param overrides each as {@code key.path=value}
   */
  record Replay(String name, List<String> overrides, Observation measured) {}

  /**
   * What was fitted.
   *
   * @param facts for programs, as maps, lists, numbers and texts
   * @param findings the same for people, a line each
   * @param assumptions what the logs could not show
   * @param replays first that of the fitted log, then one for each check
   * @param periods parts of the fitted log, if it is long enough to have several
   * @param loadKey the key that multiplies the scenario's load
   * @param saturation the jobs a second that would fill the busiest host
   */
  record Fit(
      Map<String, Object> facts,
      List<String> findings,
      List<String> assumptions,
      List<Replay> replays,
      List<Observation> periods,
      String loadKey,
      double saturation) {}

  /**
   * Writes {@link #SCENARIO}, and the files that it names, into an empty folder.
   *
   * @param scratch for files that only the replays need
   */
  Fit fit(Evidence evidence, Path folder, Scratch scratch, Consumer<String> warnings)
      throws IOException;
}
