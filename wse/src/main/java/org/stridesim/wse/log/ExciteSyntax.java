package org.stridesim.wse.log;

/** Excite: user, time and query, between tabs. Quotes are plain text. */
final class ExciteSyntax implements LineSyntax {
  private static final TimePattern TIME = new TimePattern("yyMMddHHmmss");

  @Override
  public boolean hasTimes() {
    return true;
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    if (line.isBlank()) {
      return Row.Kind.FILLER;
    }
    String[] fields = line.split("\t", 3);
    if (fields.length < 2) {
      return row.malformed("too few fields; expected user, time and query between tabs");
    }
    long time = TIME.millis(fields[1]);
    if (time == TimePattern.INVALID) {
      return row.malformed(TIME.fault(fields[1]));
    }
    // Editors that trim lines take the last tab from a row whose query is empty.
    return row.query(time, fields.length == 2 ? "" : fields[2], Row.ALONE);
  }

  @Override
  public boolean isTypical(String line) {
    String[] fields = line.stripTrailing().split("\t", -1);
    return (fields.length == 3 || (fields.length == 2 && !fields[0].contains(" ")))
        && TIME.millis(fields[1]) != TimePattern.INVALID;
  }
}
