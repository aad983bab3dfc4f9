/** The transports that keep partitions in an RDD: {@code stage} and {@code gang}. */
package org.stridesim.driver.spark;
