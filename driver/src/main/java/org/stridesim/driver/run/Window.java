package org.stridesim.driver.run;

import java.io.Serializable;

/** How the window is to be chosen. */
public sealed interface Window extends Serializable {
  /** Always this many seconds. */
  record Fixed(double seconds) implements Window {}

  /** By the oracle, from the messages that partitions exchange. */
  record Oracle() implements Window {}

  /** As wide as keeps the error within this fraction. */
  record Auto(double tolerance) implements Window {}

  /** By the protocol itself. */
  record Own() implements Window {}
}
