/** Translates JMT's XML into the keys of a queueing scenario. */
package org.stridesim.queueing.internal.jmt;
