package org.stridesim.lp;

import java.io.Serializable;

/** A real number that events can carry; 0 unless the sender sets it. */
public interface DoubleField extends Serializable {}
