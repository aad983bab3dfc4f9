/** Queueing networks: the model, and the reader of JMT's files. */
package org.stridesim.queueing;
