package org.stridesim.lp;

/**
 * Where events are sent.
 *
 * @param <K> the model's kinds of event
 */
public interface Outlet<K extends Enum<K>> {
  /**
   * Schedules an event. Its time, in seconds, is never earlier than the sender's, and is at least
   * the model's lookahead later if one LP sends it to another.
   */
  Message send(int address, K kind, double time);
}
