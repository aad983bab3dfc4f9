package org.stridesim.wse.log;

import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.Setting;

/**
 * What a scenario says about its log; null leaves a matter to detection.
 *
 * @param query the name or number of a table's column of queries
 * @param time likewise of times, or {@code none}
 * @param givenParameter the parameter of a request that holds the query
 */
record LogOptions(
    @Nullable LogFormat format,
    @Nullable String query,
    @Nullable String time,
    @Nullable String givenParameter,
    Times.@Nullable Style times) {

  static LogOptions read(Setting workload) {
    Setting format = workload.get("format");
    Setting query = workload.get("columns").get("query");
    Setting time = workload.get("columns").get("time");
    Setting parameter = workload.get("parameter");
    Setting times = workload.get("times");
    return new LogOptions(
        format.isPresent() ? format.choice(LogFormat.class) : null,
        query.isPresent() ? query.text() : null,
        time.isPresent() ? time.text() : null,
        parameter.isPresent() ? parameter.text() : null,
        times.isPresent() ? times.choice(Times.Style.class) : null);
  }

  String parameter() {
    return givenParameter == null ? "q" : givenParameter;
  }

  boolean namesColumns() {
    return query != null || time != null;
  }

  boolean ignoresTimes() {
    return "none".equalsIgnoreCase(time);
  }
}
