/** Accumulators whose size is bounded and whose merged result is independent of merge order. */
package org.stridesim.lp.internal.statistics;
