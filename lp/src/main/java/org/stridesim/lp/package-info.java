/**
 * The model API. A {@link org.stridesim.lp.Model} reads a scenario and describes its logical
 * processes (LPs) to a {@link org.stridesim.lp.Blueprint}; each {@link
 * org.stridesim.lp.LogicalProcess} then handles events through a {@link org.stridesim.lp.Context}.
 * A model knows nothing of partitions, protocols or Spark.
 *
 * <p>Models implement {@code Model}, {@code LogicalProcess} and {@code Arrivals}. Stride implements
 * the other interfaces, and may add methods to them.
 */
package org.stridesim.lp;
