package org.stridesim.lp;

import java.io.Serializable;

/** A result table of the model's own, to which LPs {@linkplain Gauges#addRow add rows}. */
public interface Table extends Serializable {}
