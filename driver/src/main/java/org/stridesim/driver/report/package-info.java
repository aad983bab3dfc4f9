/** A result folder as one HTML page. Java picks the data; the scripts beside it draw them. */
package org.stridesim.driver.report;
