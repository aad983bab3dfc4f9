package org.stridesim.lp.internal.kernel;

import org.stridesim.lp.DoubleField;
import org.stridesim.lp.LongField;

/** The word of an event that holds one of the model's fields. */
public record Field(int offset) implements LongField, DoubleField {}
