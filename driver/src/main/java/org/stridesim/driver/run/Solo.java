package org.stridesim.driver.run;

import java.io.Serializable;
import java.util.List;
import org.stridesim.lp.internal.population.Placement;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.RunLoop;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.run.Threads;
import org.stridesim.lp.scenario.ScratchFile;

/**
 * A run that needs no Spark of its own, so that many can go side by side on threads or as tasks.
 *
 * @param files what it reads, which lasts as long as the {@link Run} that it came from
 */
public record Solo(Study study, Engine engine, Placement placement, List<ScratchFile> files)
    implements Serializable {
  /**
   * Exact protocols all give one result, which is within any tolerance, and on one core the
   * sequential one is fastest. So only a window that the user chose is kept.
   */
  static Engine engineFor(Engine asked) {
    if (asked.protocol().isExact() || asked.keepsTolerance()) {
      return Engine.sequential(new Window.Own());
    }
    int partitions = Math.max(1, asked.partitions());
    return new Engine(asked.protocol(), asked.window(), TransportKind.THREADS, partitions, null);
  }

  /** Simulates it in this JVM. */
  public Outcome simulate(Remarks remarks) {
    try (Threads threads = new Threads(study.origin(placement), engine.partitions())) {
      return new RunLoop(study, threads, remarks, List.of(new Brake()))
          .run(engine.steering(study.definition()))
          .outcome();
    }
  }
}
