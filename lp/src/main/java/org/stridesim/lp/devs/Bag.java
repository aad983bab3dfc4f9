package org.stridesim.lp.devs;

import java.util.List;

/** The inputs that reach an atomic model together. */
public interface Bag {
  /**
   * The values on one of its input ports; empty if there are none. They are the receiver's own
   * copies, in an order that is the same under every exact protocol and placement.
   */
  <T> List<T> on(Port<T> port);
}
