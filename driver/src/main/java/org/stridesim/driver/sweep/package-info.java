/** Many runs of one scenario, side by side: grids, replications and their tables. */
package org.stridesim.driver.sweep;
