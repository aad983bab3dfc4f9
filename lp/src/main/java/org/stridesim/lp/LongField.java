package org.stridesim.lp;

import java.io.Serializable;

/** A whole number that events can carry; 0 unless the sender sets it. */
public interface LongField extends Serializable {}
