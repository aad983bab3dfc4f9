package org.stridesim.lp.devs;

/** Where an atomic model puts its output. */
public interface Outputs {
  /** Sends a copy of a value, which is not null, along every coupling from an output port. */
  <T> void send(Port<T> port, T value);
}
