package org.stridesim.driver.run;

import java.util.Locale;
import java.util.Optional;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Observer;
import org.stridesim.lp.internal.run.Simulation;
import org.stridesim.lp.internal.text.Durations;

/**
 * Warns early of a run that will take long because its supersteps are too small for its transport.
 */
final class SlowRunAdvice implements Observer {
  private static final double TOO_LONG_SECONDS = 60;

  /** A slow core's rate, at which a run's events alone would take longer than they really do. */
  private static final double EVENTS_PER_SECOND = 2e6;

  private final Engine engine;
  private final PaceGauge pace = new PaceGauge();
  private boolean given;

  SlowRunAdvice(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void paused(Simulation simulation) {
    after(
            new PaceGauge.Reading(
                simulation.loopSeconds(),
                simulation.progress(),
                simulation.supersteps(),
                simulation.events()))
        .ifPresent(simulation.remarks()::warn);
  }

  /** The advice, at the first reading that calls for it. */
  Optional<String> after(PaceGauge.Reading now) {
    // Under a tolerance the pace is that of probes, and the run leaves a window that does not pay.
    if (given || engine.protocol() == ProtocolKind.SEQUENTIAL || engine.keepsTolerance()) {
      return Optional.empty();
    }
    Optional<String> advice =
        pace.after(now)
            .filter(forecast -> seconds(forecast) > TOO_LONG_SECONDS)
            .filter(forecast -> forecast.eventsPerSecond() < EVENTS_PER_SECOND / 4)
            .map(this::advice);
    given = advice.isPresent();
    return advice;
  }

  /** To the run's end; or, if it goes on until it is precise, for a million events. */
  private static double seconds(PaceGauge.Forecast forecast) {
    return Double.isNaN(forecast.secondsLeft())
        ? 1e6 / forecast.eventsPerSecond()
        : forecast.secondsLeft();
  }

  private String advice(PaceGauge.Forecast forecast) {
    return String.format(
        Locale.ROOT,
        "at its present pace this run will take about %s%s: its supersteps are so small that the %s"
            + " transport runs only %,.0f events a second; %s",
        Durations.format(seconds(forecast)),
        Double.isNaN(forecast.secondsLeft()) ? " for each million events" : "",
        engine.transport(),
        forecast.eventsPerSecond(),
        remedy());
  }

  private String remedy() {
    if (engine.window() instanceof Window.Auto) {
      return "use --protocol sequential";
    }
    String cheaper = engine.master() == null ? "threads" : "gang";
    return (engine.transport() == TransportKind.STAGE
            ? "use --transport " + cheaper + ", "
            : "use ")
        + (engine.protocol().isExact() ? "--tolerance 1%" : "a wider --window")
        + " or --protocol sequential";
  }
}
