/** The program behind {@code stride}. Its commands and files are the interface; no class is API. */
package org.stridesim.driver;
