/** Runs one scenario under several protocols, and sets each beside the exact run. */
package org.stridesim.driver.compare;
