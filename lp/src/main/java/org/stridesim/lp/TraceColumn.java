package org.stridesim.lp;

import java.io.Serializable;

/** A column of the {@code traces} table, or of a model's own {@link Table}. */
public record TraceColumn(String name, Type type) implements Serializable {
  /** How a value is stored. */
  public enum Type {
    /** A 64-bit integer. */
    WHOLE,
    /** A double. */
    REAL,
    /** A boolean, true for any value but 0. */
    FLAG,
    /** A string; not for {@code traces}. */
    TEXT
  }
}
