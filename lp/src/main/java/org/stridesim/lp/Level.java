package org.stridesim.lp;

/** A measure of a quantity's average over time, such as a population. */
public interface Level extends Measured {}
