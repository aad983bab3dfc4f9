/** A cloudlet that off-loads two classes of task to a cloud, simulated or as a Markov chain. */
package org.stridesim.queueing.cloudlet;
