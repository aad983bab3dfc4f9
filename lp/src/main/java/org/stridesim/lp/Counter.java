package org.stridesim.lp;

/** A measure of how often something happens. */
public interface Counter extends Measured {}
