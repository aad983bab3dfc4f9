package org.stridesim.lp.internal.generator;

import java.util.Map;

/**
 * The outcome of one test of randomness.
 *
 * @param finding the figures in words
 * @param figures the same by name
 */
public record Verdict(String test, boolean passed, String finding, Map<String, Object> figures) {}
