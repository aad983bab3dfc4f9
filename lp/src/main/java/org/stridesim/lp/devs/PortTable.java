package org.stridesim.lp.devs;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers an atomic model's ports. Models with the same ports share one table. */
final class PortTable implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this many ports, a search is quicker than hashing. */
  private static final int FEW = 4;

  private final Port<?>[] ports;
  private final Codec[] codecs;
  private final Map<Port<?>, Integer> numbers = new HashMap<>();

  PortTable(List<Port<?>> declared) {
    ports = declared.toArray(new Port<?>[0]);
    codecs = declared.stream().map(port -> Codec.of(port.type())).toArray(Codec[]::new);
    declared.forEach(port -> numbers.put(port, numbers.size()));
  }

  /** The number of a port that is being read, or written. */
  int numberOf(Port<?> port, boolean asInput) {
    if (port.isInput() != asInput) {
      throw new IllegalArgumentException(port + " cannot be " + (asInput ? "read" : "sent on"));
    }
    for (int i = 0; ports.length <= FEW && i < ports.length; i++) {
      if (ports[i].equals(port)) {
        return i;
      }
    }
    Integer number = numbers.get(port);
    if (number == null) {
      throw new IllegalArgumentException(port + " is not among the model's ports()");
    }
    return number;
  }

  Codec codec(int port) {
    return codecs[port];
  }
}
