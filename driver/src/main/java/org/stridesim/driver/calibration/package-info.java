/** Tests a scenario that was fitted to logs. */
package org.stridesim.driver.calibration;
