/** Who sends whom how much: measured in a short run, and held on the driver or in Spark. */
package org.stridesim.partitioning.internal.traffic;
