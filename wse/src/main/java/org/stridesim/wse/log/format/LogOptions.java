package org.stridesim.wse.log.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.time.Times;

/**
 * What a scenario says about its log; null leaves a matter to detection.
 *
 * @param query the name or number of a table's column of queries
 * @param time likewise of times, or {@code none}
 * @param givenParameter the parameter of a request that holds the query
 * @param filters further parameters or columns that tell searches apart
 * @param firstRules whether to read as the first release did, whose checkpoints hold a position in
 *     the log as it read it
 * @param dropsStrays whether the times are to be replayed, so that a stray one does harm
 */
public record LogOptions(
    @Nullable LogFormat format,
    @Nullable String query,
    @Nullable String time,
    @Nullable String givenParameter,
    Times.@Nullable Style times,
    List<String> filters,
    boolean firstRules,
    boolean dropsStrays) {

  /** Reads and checks a workload's keys about its log. */
  public static LogOptions read(Setting workload) {
    Setting format = workload.get("format");
    Setting query = workload.get("columns").get("query");
    Setting time = workload.get("columns").get("time");
    Setting parameter = workload.get("parameter");
    Setting times = workload.get("times");
    Setting filters = workload.get("filters");
    boolean firstRules = workload.get("rules").orElse("2", "1").wholeNumber(1, 2) == 1;
    for (Setting later : List.of(filters, workload.get("spread"))) {
      if (firstRules && later.isPresent()) {
        throw later.error("does not apply under 'rules: 1'; remove one of the two");
      }
    }
    return new LogOptions(
        format.isPresent() ? format.choice(LogFormat.class) : null,
        query.isPresent() ? query.text() : null,
        time.isPresent() ? time.text() : null,
        parameter.isPresent() ? parameter.text() : null,
        times.isPresent() ? times.choice(Times.Style.class) : null,
        namesIn(filters),
        firstRules,
        !firstRules && !workload.get("rate").isPresent());
  }

  /** Those of a workload that gives only its log. */
  public static LogOptions usual() {
    return new LogOptions(null, null, null, null, null, List.of(), false, true);
  }

  private static List<String> namesIn(Setting names) {
    if (!names.isPresent()) {
      return List.of();
    }
    return (names.isList() ? names.items() : List.of(names)).stream().map(Setting::text).toList();
  }

  /** The same, with the columns left to be found by their names. */
  LogOptions withoutColumns() {
    return new LogOptions(format, null, null, null, times, filters, firstRules, dropsStrays);
  }

  /** Whether a text is a time even where no heading says so. */
  boolean isTime(String text) {
    return Times.isTime(text, firstRules);
  }

  /** The parameter of a request that holds the query. */
  public String parameter() {
    return givenParameter == null ? "q" : givenParameter;
  }

  /** Whether the scenario names the column of queries or of times. */
  public boolean namesColumns() {
    return query != null || time != null;
  }

  boolean ignoresTimes() {
    return "none".equalsIgnoreCase(time);
  }
}
