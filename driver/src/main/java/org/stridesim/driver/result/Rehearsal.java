package org.stridesim.driver.result;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Writes a table to nowhere while a run leaves a core idle. Loading and compiling Parquet's writer
 * takes longer than writing a short run's tables does, and would otherwise follow the run.
 */
public final class Rehearsal {
  private static final int ROWS = 30_000;
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Rehearsal() {}

  /** Starts it in the background, unless this JVM has had one. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(Rehearsal::write, "stride-rehearsal");
      thread.setDaemon(true);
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
