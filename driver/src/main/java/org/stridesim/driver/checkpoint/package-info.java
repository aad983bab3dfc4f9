/** Checkpoints: their files, when they are taken, and whether one suits a scenario. */
package org.stridesim.driver.checkpoint;
