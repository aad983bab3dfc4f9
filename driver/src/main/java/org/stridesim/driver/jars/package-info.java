/** Loads users' own models from their jars. */
package org.stridesim.driver.jars;
