/**
 * Parallel DEVS. A {@link org.stridesim.lp.devs.DevsModel} builds a {@link
 * org.stridesim.lp.devs.Coupled} model out of {@link org.stridesim.lp.devs.Atomic} ones, and Stride
 * flattens it so that each atomic model is one LP.
 *
 * <p>Models implement {@code Atomic} and extend {@code DevsModel}. Stride implements {@code Bag},
 * {@code Outputs} and {@code Step}, and may add methods to them.
 */
package org.stridesim.lp.devs;
