/**
 * The synchronisation protocols, one class for each. Every partition runs its own copy of a
 * protocol and learns of the others through batches alone, so any transport can carry any of them.
 */
package org.stridesim.lp.internal.protocol;
