/** Searches for the least capacity, or the highest rate, that meets an objective. */
package org.stridesim.driver.plan;
