package org.stridesim.lp;

/** A measure of observed values, such as response times. */
public interface Tally extends Measured {}
