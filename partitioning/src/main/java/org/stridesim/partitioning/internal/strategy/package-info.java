/** The ways to share LPs among partitions. Each gives the same answer every time. */
package org.stridesim.partitioning.internal.strategy;
