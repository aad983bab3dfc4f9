/** Puts the generators of random numbers through their tests. */
package org.stridesim.driver.rng;
