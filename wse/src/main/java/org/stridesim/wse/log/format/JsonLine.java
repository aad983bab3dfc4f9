package org.stridesim.wse.log.format;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A logger's line as a JSON object. Each layout has its own names for the same fields. */
record JsonLine(Map<String, String> fields) {
  /** The first of some fields that has a value; else empty. */
  String first(String... names) {
    for (String name : names) {
      String value = fields.getOrDefault(name, "");
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  /** What was logged; or a whole line, if Docker, journald or a shipper has wrapped one. */
  String message() {
    return first("message", "msg", "log", "MESSAGE").strip();
  }

  /** A value of the logger's thread context. */
  String context(String name) {
    return first("mdc." + name, "contextMap." + name, "labels." + name, "context." + name, name);
  }

  @Nullable String time() {
    String seconds = first("instant.epochSecond");
    if (!seconds.isEmpty()) {
      String nanos = first("instant.nanoOfSecond");
      return seconds + "." + "0".repeat(Math.max(0, 9 - nanos.length())) + nanos;
    }
    String time = first("@timestamp", "timestamp", "timeMillis", "time", "date", "ts");
    return time.isEmpty() ? null : time;
  }
}
