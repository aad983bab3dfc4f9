package org.stridesim.lp;

/** An event just sent, whose fields can be set until the next one is sent. */
public interface Message {
  /** Sets one field. */
  Message with(LongField field, long value);

  /** Sets one field. */
  Message with(DoubleField field, double value);
}
