/** The search engine as a Parallel DEVS coupled model: the worked example of that formalism. */
package org.stridesim.wse.devs;
