package org.stridesim.driver.result;

import static org.stridesim.driver.result.Column.real;
import static org.stridesim.driver.result.Column.whole;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stridesim.lp.internal.protocol.Report;
import org.stridesim.lp.internal.protocol.Supersteps;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Outcome;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.run.Transport;

/** Writes a run's tables as it goes, so that memory does not grow with its length. */
public final class ResultWriter implements Observer {
  /** The most supersteps that the driver holds, and trace values that a partition holds. */
  private static final int HELD_SUPERSTEPS = 1 << 19;

  private static final int HELD_TRACE_VALUES = 1 << 22;

  private static final List<Column> SUPERSTEPS =
      List.of(
          whole("superstep"),
          real("barrier"),
          real("window"),
          whole("n"),
          whole("l"),
          whole("events"),
          whole("stragglers"),
          whole("bytes"),
          real("wall_time"));

  private record Stretch(long first, Supersteps log, int period) {}

  private final Tables tables;
  private final List<Stretch> held = new ArrayList<>();
  private int heldSupersteps;
  private int traceValues;
  private int superstepParts;
  private int traceParts;

  /** Writes under a folder. */
  public ResultWriter(Location folder) {
    this.tables = new Tables(folder);
  }

  @Override
  public void ran(long first, Report report, int period) {
    held.add(new Stretch(first, report.supersteps(), period));
    heldSupersteps += report.supersteps().size();
    traceValues = report.traceValues();
  }

  @Override
  public void paused(Simulation simulation) {
    if (heldSupersteps > HELD_SUPERSTEPS) {
      writeSupersteps();
    }
    if (traceValues > HELD_TRACE_VALUES) {
      writeTraces(simulation.transport());
    }
  }

  /** Forgets and deletes all that has been written, for a run that begins again. */
  public void startOver() {
    held.clear();
    heldSupersteps = 0;
    traceValues = 0;
    superstepParts = 0;
    traceParts = 0;
    try {
      tables.folder().resolve("supersteps").delete();
      tables.folder().resolve("traces").delete();
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(tables.folder(), e);
    }
  }

  /** Writes all that is left. */
  public void finish(Transport transport, Outcome outcome) {
    Tables target = tables;
    double seconds = outcome.clock();
    transport.onEach(partition -> target.writeNodes(partition.kernel(), seconds));
    writeTraces(transport);
    writeSupersteps();
    tables.writeEstimates(outcome);
  }

  private void writeTraces(Transport transport) {
    Tables target = tables;
    int part = traceParts++;
    transport.onEach(partition -> target.writeTraces(partition.kernel(), part));
    traceValues = 0;
  }

  private void writeSupersteps() {
    try (TableWriter table = tables.create("supersteps", 0, superstepParts++, SUPERSTEPS)) {
      for (Stretch stretch : held) {
        Supersteps log = stretch.log();
        for (int i = 0; i < log.size(); i++) {
          table.add(
              stretch.first() + i,
              log.get(i, Supersteps.Column.BARRIER),
              log.get(i, Supersteps.Column.WINDOW),
              stretch.period() > 0 ? stretch.period() : null,
              log.get(i, Supersteps.Column.EXCHANGES),
              log.get(i, Supersteps.Column.EVENTS),
              log.get(i, Supersteps.Column.STRAGGLERS),
              log.get(i, Supersteps.Column.BYTES),
              log.get(i, Supersteps.Column.SECONDS));
        }
      }
    }
    held.clear();
    heldSupersteps = 0;
  }
}
