/** Stores, orders and runs one partition's events, the same way under every protocol. */
package org.stridesim.lp.internal.kernel;
