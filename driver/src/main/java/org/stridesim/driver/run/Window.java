package org.stridesim.driver.run;

import java.io.Serializable;

/** How the window is to be chosen. */
public sealed interface Window extends Serializable {
  /** Always this many seconds. */
  record Fixed(double seconds) implements Window {}

  /** By the oracle, from the messages that partitions exchange. */
  record Oracle() implements Window {}

  /**
   * As wide as keeps the error within a fraction.
   *
   * @param insisted whether the user chose the protocol or transport, even if an exact run is
   *     faster
   */
  record Auto(double tolerance, boolean insisted) implements Window {}

  /** By the protocol itself. */
  record Own() implements Window {}
}
