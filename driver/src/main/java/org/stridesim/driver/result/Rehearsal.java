package org.stridesim.driver.result;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.stridesim.driver.launch.Daemons;
import org.stridesim.lp.internal.run.Simulation;

/**
 * Writes a table to nowhere while a run leaves a core idle. Loading and compiling Parquet's writer
 * takes longer than writing a short run's tables does, and would otherwise follow the run.
 */
final class Rehearsal {
  private static final int ROWS = 30_000;

  /** Until about then, the JIT compiler has more urgent work. */
  private static final double KERNEL_COMPILED_SECONDS = 0.6;

  /** It takes about this long, and starts no sooner than it must. */
  private static final double OWN_SECONDS = 0.9;

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Rehearsal() {}

  /** Starts it in the background if a core is free, unless this JVM has had one. */
  static void startIfFree(Simulation simulation) {
    double left = simulation.loopSeconds() * (1 / simulation.progress() - 1);
    if (simulation.loopSeconds() > KERNEL_COMPILED_SECONDS
        && !(left > OWN_SECONDS)
        && simulation.transport().cores() < Runtime.getRuntime().availableProcessors()
        && !STARTED.getAndSet(true)) {
      Thread thread = Daemons.named("rehearsal").newThread(Rehearsal::write);
      // Whatever fails here fails again for the real tables, and is reported then.
      thread.setUncaughtExceptionHandler((self, failure) -> {});
      thread.start();
    }
  }

  private static void write() {
    List<Column> columns =
        Arrays.stream(Column.Type.values()).map(type -> new Column(type.name(), type)).toList();
    Object[] row = new Object[columns.size()];
    try (TableWriter table = TableWriter.discarding(columns)) {
      for (int i = 0; i < ROWS; i++) {
        for (int cell = 0; cell < row.length; cell++) {
          row[cell] = columns.get(cell).type() == Column.Type.TEXT ? "text" : (Object) (double) i;
        }
        table.add(row);
      }
    }
  }
}
