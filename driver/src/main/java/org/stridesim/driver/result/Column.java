package org.stridesim.driver.result;

import java.io.Serializable;

/** A column of a result table. Any value may be null. */
public record Column(String name, Type type) implements Serializable {
  /** How values are stored. */
  public enum Type {
    TEXT,
    WHOLE,
    REAL,
    FLAG
  }

  /** A column of strings. */
  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  /** A column of 64-bit integers. */
  public static Column whole(String name) {
    return new Column(name, Type.WHOLE);
  }

  /** A column of doubles, in which NaN is stored as null. */
  public static Column real(String name) {
    return new Column(name, Type.REAL);
  }
}
