/** Scenario templates, for {@code stride init}. */
package org.stridesim.driver.template;
