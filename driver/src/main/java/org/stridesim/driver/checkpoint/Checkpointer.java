package org.stridesim.driver.checkpoint;

import org.stridesim.driver.launch.Interruption;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Steering;

/** Takes a checkpoint when one is due, and a last one when the user interrupts the run. */
public final class Checkpointer implements Observer {
  /** What an LP is taken to cost until a checkpoint has been timed. */
  private static final double SECONDS_PER_PROCESS = 10e-6;

  private final CheckpointStore store;
  private final Schedule schedule;
  private final Checkpoint.Setup setup;
  private final Steering steering;

  // In the run's loop seconds.
  private double savedAt;
  private double cost = Double.NaN;

  /** Follows a run that starts from a mark, and that the given steering steers. */
  public Checkpointer(
      CheckpointStore store,
      Schedule schedule,
      Checkpoint.Setup setup,
      Steering steering,
      Simulation.Mark from) {
    this.store = store;
    this.schedule = schedule;
    this.setup = setup;
    this.steering = steering;
    this.savedAt = from.loopSeconds();
  }

  @Override
  public void paused(Simulation simulation) {
    if (simulation.position().isFinal()) {
      return;
    }
    if (Double.isNaN(cost)) {
      cost = SECONDS_PER_PROCESS * simulation.definition().processes() / setup.partitions();
    }
    boolean interrupted = Interruption.isPending();
    double now = simulation.loopSeconds();
    if (!schedule.isOff()
        && (interrupted || schedule.isDue(now - savedAt, cost, now, simulation.progress()))) {
      store.save(simulation, setup, steering);
      savedAt = simulation.loopSeconds();
      cost = savedAt - now;
    }
    if (interrupted) {
      throw new SimulationException("interrupted after superstep " + simulation.supersteps());
    }
  }
}
