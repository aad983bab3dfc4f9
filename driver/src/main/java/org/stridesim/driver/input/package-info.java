/** Scenarios and logs that lie on a Hadoop file system, or that {@code spark-submit} has sent. */
package org.stridesim.driver.input;
