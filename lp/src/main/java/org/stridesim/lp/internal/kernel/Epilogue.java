package org.stridesim.lp.internal.kernel;

import org.stridesim.lp.Ending;
import org.stridesim.lp.LogicalProcess;

/** Gives every LP that ran its last word. */
final class Epilogue extends Meter implements Ending {
  private final boolean ranDry;

  Epilogue(Kernel kernel, double time, boolean ranDry) {
    super(kernel.definition, kernel.population, kernel.recorder());
    this.now = time;
    this.ranDry = ranDry;
  }

  void run() {
    for (process = 0; process < population.size(); process++) {
      LogicalProcess<?> state = population.processes[process];
      if (state != null) {
        state.finish(this);
      }
    }
    definition.random().warnings().forEach(this::warn);
  }

  @Override
  public double time() {
    return now;
  }

  @Override
  public boolean ranDry() {
    return ranDry;
  }

  @Override
  public void warn(String text) {
    recorder.warn(text);
  }
}
