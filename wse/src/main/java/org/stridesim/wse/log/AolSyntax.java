package org.stridesim.wse.log;

import java.util.List;

/** AOL: user, query, time and, for a click, its rank and address, between tabs. */
final class AolSyntax implements LineSyntax {
  private static final TimePattern TIME = new TimePattern("yyyy-MM-dd HH:mm:ss");

  @Override
  public boolean hasTimes() {
    return true;
  }

  @Override
  public Row.Kind parse(String line, Row row) {
    if (line.isBlank()) {
      return Row.Kind.FILLER;
    }
    String[] fields = line.split("\t", 4);
    if (fields.length < 3) {
      return row.malformed("too few fields; expected AnonID, Query and QueryTime between tabs");
    }
    long time = TIME.millis(fields[2]);
    if (time == TimePattern.INVALID) {
      return isHeader(line) ? Row.Kind.FILLER : row.malformed(TIME.fault(fields[2]));
    }
    return row.query(time, fields[1], QueryKey.ofExact(fields[0].strip()));
  }

  @Override
  public boolean isTypical(String line) {
    String[] fields = line.stripTrailing().split("\t", -1);
    return (fields.length == 3 || (fields.length == 5 && isNumber(fields[3])))
        && isNumber(fields[0])
        && TIME.millis(fields[2]) != TimePattern.INVALID;
  }

  @Override
  public boolean recognises(List<String> sample) {
    return sample.stream().anyMatch(AolSyntax::isHeader) || LineSyntax.super.recognises(sample);
  }

  private static boolean isHeader(String line) {
    String[] fields = line.split("\t", 4);
    return fields.length >= 3
        && fields[0].strip().equalsIgnoreCase("AnonID")
        && fields[1].strip().equalsIgnoreCase("Query")
        && fields[2].strip().equalsIgnoreCase("QueryTime");
  }

  private static boolean isNumber(String field) {
    return !field.isBlank() && field.strip().chars().allMatch(Character::isDigit);
  }
}
