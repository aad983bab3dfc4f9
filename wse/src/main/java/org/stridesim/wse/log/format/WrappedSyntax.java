package org.stridesim.wse.log.format;

import java.util.Map;

/** A server's log whose every line is the message of a JSON object, as Docker stores it. */
record WrappedSyntax(LineSyntax inner) implements LineSyntax {
  /** A line that is no JSON object stands for itself. */
  static String unwrap(String line) {
    Map<String, String> fields = JsonSyntax.fieldsOf(line, (name, value) -> {});
    return fields == null ? line : new JsonLine(fields).message();
  }

  @Override
  public LogFormat format() {
    return inner.format();
  }

  @Override
  public boolean hasTimes() {
    return inner.hasTimes();
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    return inner.parse(unwrap(line), row);
  }
}
