/** Weighted graphs in the driver's memory, and the METIS files that hold them and their splits. */
package org.stridesim.partitioning.internal.graph;
