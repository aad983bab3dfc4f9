/** Solves product-form networks without simulating them. */
package org.stridesim.queueing.internal.analysis;
