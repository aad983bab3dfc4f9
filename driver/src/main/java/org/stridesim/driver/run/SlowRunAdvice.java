package org.stridesim.driver.run;

import java.util.Locale;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Durations;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Simulation;

/**
 * Warns early of a run that will take long because its supersteps are too small for its transport.
 */
final class SlowRunAdvice implements Observer {
  private static final double LOOK_SECONDS = 1;
  private static final double TOO_LONG_SECONDS = 60;

  /** A slow core's rate, at which a run's events alone would take longer than they really do. */
  private static final double EVENTS_PER_SECOND = 2e6;

  private final Engine engine;
  private boolean given;

  // The last look. The pace before the first is that of the JIT compiler, and is not judged.
  private Simulation.Mark since = Simulation.Mark.START;
  private double progress;

  SlowRunAdvice(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void paused(Simulation simulation) {
    double elapsed = simulation.loopSeconds() - since.loopSeconds();
    if (given || elapsed < LOOK_SECONDS) {
      return;
    }
    long events = simulation.events() - since.events();
    double left = elapsed * (1 - simulation.progress()) / (simulation.progress() - progress);
    boolean compiling = since.equals(Simulation.Mark.START);
    since = simulation.mark();
    progress = simulation.progress();
    if (compiling || !(left > TOO_LONG_SECONDS) || events > elapsed * EVENTS_PER_SECOND / 4) {
      return;
    }
    given = true;
    if (engine.protocol() != ProtocolKind.SEQUENTIAL) {
      simulation
          .remarks()
          .warn(
              String.format(
                  Locale.ROOT,
                  "this run will take %s: its supersteps are so small that the %s transport runs"
                      + " only %,.0f events a second; %s",
                  Double.isFinite(left) ? "about " + Durations.format(left) : "very long",
                  engine.transport(),
                  (double) events / elapsed,
                  remedy()));
    }
  }

  private String remedy() {
    String cheaper = engine.master() == null ? "threads" : "gang";
    return (engine.transport() == TransportKind.STAGE
            ? "use --transport " + cheaper + ", "
            : "use ")
        + (engine.protocol().isExact() ? "--tolerance 1%" : "a wider --window")
        + " or --protocol sequential";
  }
}
