package org.stridesim.driver.run;

import java.util.Locale;

/** The transports that a user can ask for. */
public enum TransportKind {
  STAGE,
  GANG,
  THREADS;

  /** As users spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
