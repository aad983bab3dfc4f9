/** The arithmetic of the Lehmer generator, and tests of randomness. */
package org.stridesim.lp.internal.generator;
