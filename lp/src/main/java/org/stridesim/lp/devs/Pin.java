package org.stridesim.lp.devs;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One component's port: an end of a coupling.
 *
 * @param <T> the type of its values
 */
public final class Pin<T> {
  final Component owner;
  final Port<T> port;

  /** The couplings that start here, by where they end. */
  final Map<Pin<?>, Coupling> couplings = new LinkedHashMap<>();

  Pin(Component owner, Port<T> port) {
    this.owner = owner;
    this.port = port;
  }

  @Override
  public String toString() {
    return port + " at " + owner;
  }
}
