package org.stridesim.driver.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.launch.Launch;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.protocol.Gait;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Conclusion.Fallback;
import org.stridesim.lp.internal.run.Steering;
import org.stridesim.lp.internal.window.ErrorBudget;
import org.stridesim.lp.internal.window.OracleWindow;
import org.stridesim.lp.internal.window.PlainWindow;
import org.stridesim.lp.scenario.BadInputException;

/**
 * How a model is run.
 *
 * @param partitions 0 for one on each core
 * @param master null to start Spark, if it is needed, in this JVM
 */
public record Engine(
    ProtocolKind protocol,
    Window window,
    TransportKind transport,
    int partitions,
    @Nullable String master)
    implements Serializable {
  static Engine sequential(Window window) {
    return new Engine(ProtocolKind.SEQUENTIAL, window, TransportKind.THREADS, 1, null);
  }

  /** Whether it approximates under an error budget. */
  boolean keepsTolerance() {
    return window instanceof Window.Auto && !protocol.isExact();
  }

  /** The exact engine to turn to when a tolerance cannot be kept any faster. */
  Engine exactInstead(Definition model, Fallback fallback, boolean gangCanForm) {
    if (isEmbedded()) {
      return fallback.parallel()
          ? new Engine(
              ProtocolKind.exactFor(model), window, TransportKind.THREADS, partitions, null)
          : sequential(window);
    }
    return new Engine(
        ProtocolKind.exactFor(model),
        window,
        gangCanForm ? TransportKind.GANG : TransportKind.STAGE,
        partitions,
        master);
  }

  /** Whether the partitions are in this JVM. */
  public boolean isEmbedded() {
    return master == null || Launch.isLocal(master);
  }

  /** Whether the user has asked for a tolerance, and left the means to Stride. */
  boolean isOpen() {
    return protocol == ProtocolKind.WAVE && window instanceof Window.Auto auto && !auto.insisted();
  }

  /** The share by which it may be off. Only for one that keeps a tolerance. */
  double tolerance() {
    return ((Window.Auto) window).tolerance();
  }

  /** The same place, with the run cut into so many slices. */
  Engine inSlices(int count) {
    return new Engine(ProtocolKind.TIME_PARALLEL, window, transport, count, master);
  }

  /** The same with the partitions of a run that has begun, unless it asks for others. */
  Engine resumingWith(int count) {
    if (partitions > 0 && partitions != count) {
      throw new BadInputException(
          "--resume: the run has "
              + count
              + " partitions, not "
              + partitions
              + "; pass --partitions "
              + count);
    }
    return withPartitions(count);
  }

  Engine onStage() {
    return new Engine(protocol, window, TransportKind.STAGE, partitions, master);
  }

  Engine withPartitions(int count) {
    return new Engine(protocol, window, transport, count, master);
  }

  Steering steering(Definition model) {
    double first = model.lookahead() > 0 ? model.lookahead() : Gait.FIRST_WINDOW;
    if (window instanceof Window.Auto auto) {
      return protocol.isExact()
          ? new PlainWindow(protocol, first).reportingNoError()
          : new ErrorBudget(protocol, auto.tolerance(), auto.insisted());
    }
    if (window instanceof Window.Fixed fixed) {
      return protocol == ProtocolKind.SEMI_ASYNC
          ? new OracleWindow(protocol, fixed.seconds(), true)
          : new PlainWindow(protocol, fixed.seconds());
    }
    return window instanceof Window.Oracle
        ? new OracleWindow(protocol, first, false)
        : new PlainWindow(protocol, first);
  }
}
