package org.stridesim.wse.devs;

import java.io.Serializable;

/**
 * The value on every port.
 *
 * @param number its place in the workload
 * @param key the hash of its text
 * @param front the front node that serves it, and that answers go back to
 */
record Query(long number, long key, int front) implements Serializable {}
