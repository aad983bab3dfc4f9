/** The driver's side of a run: from a scenario to a definition, plans, and an outcome. */
package org.stridesim.lp.internal.run;
