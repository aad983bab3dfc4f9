package org.stridesim.driver.run;

import org.stridesim.driver.launch.Interruption;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Simulation;

/** Ends a run that takes no checkpoints, once nobody waits for it. The JVM may well live on. */
final class Brake implements Observer {
  @Override
  public void paused(Simulation simulation) {
    Interruption.check();
    if (Thread.currentThread().isInterrupted()) {
      throw new SimulationException("interrupted");
    }
  }
}
