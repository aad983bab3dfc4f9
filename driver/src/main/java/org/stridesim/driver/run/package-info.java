/** From a scenario and its engine settings to a finished result folder. */
package org.stridesim.driver.run;
