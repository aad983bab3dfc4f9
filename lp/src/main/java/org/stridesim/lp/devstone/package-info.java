/** DEVStone, the standard benchmark of DEVS simulators. */
package org.stridesim.lp.devstone;
