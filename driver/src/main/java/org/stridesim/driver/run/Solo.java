package org.stridesim.driver.run;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.scenario.ScratchFile;

/**
 * A run that needs no Spark of its own, so that many can go side by side on threads or as tasks.
 *
 * @param files what it reads, which lasts as long as the {@link Run} that it came from
 */
public record Solo(Study study, Engine engine, List<ScratchFile> files) implements Serializable {
  /**
   * Exact protocols all give one result, which is within any tolerance, and on one core the
   * sequential one is fastest. So only a window that the user chose is kept.
   */
  static Solo of(Study study, Engine asked, List<ScratchFile> files) {
    if (asked.protocol().isExact() || asked.keepsTolerance()) {
      return new Solo(study, Engine.sequential(new Window.Own()), files);
    }
    int partitions = Math.max(1, asked.partitions());
    return new Solo(
        study,
        new Engine(asked.protocol(), asked.window(), TransportKind.THREADS, partitions, null),
        files);
  }

  /** Simulates it in this JVM. */
  public Outcome simulate(Remarks remarks) {
    return Simulation.inThreads(
        study, engine.steering(study.definition()), engine.partitions(), remarks);
  }
}
