/** Simulates a queueing network: its nodes, how they are grouped into LPs, and their measures. */
package org.stridesim.queueing.internal.simulation;
