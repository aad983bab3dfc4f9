/** The ways of choosing a window: fixed, by the oracle, or from an error budget. */
package org.stridesim.lp.internal.window;
