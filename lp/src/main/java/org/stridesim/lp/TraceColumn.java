package org.stridesim.lp;

import java.io.Serializable;

/** A column of the {@code traces} table. */
public record TraceColumn(String name, Type type) implements Serializable {
  /** How a traced value is stored. */
  public enum Type {
    /** A 64-bit integer. */
    WHOLE,
    /** A double. */
    REAL,
    /** A boolean, true for any value but 0. */
    FLAG
  }
}
