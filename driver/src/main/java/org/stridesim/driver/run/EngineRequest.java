package org.stridesim.driver.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.launch.Caller;
import org.stridesim.lp.internal.definition.Definition;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.internal.slicing.Pilot;
import org.stridesim.lp.scenario.Setting;

/**
 * A scenario's {@code engine} keys, with the options that override them. They are checked here,
 * before the model is read; {@link #resolve} fills in the defaults that depend on it.
 */
final class EngineRequest {
  static final int MAX_PARTITIONS = 4096;

  private final Setting protocolKey;
  private final Setting windowKey;
  private final Setting partitionsKey;
  private final Setting transportKey;
  private final Setting masterKey;

  private final @Nullable ProtocolKind protocol;
  private final Window window;
  private final int partitions;
  private final PlacementRequest placement;
  private final SurveyLimits surveyLimits;
  private final @Nullable TransportKind transport;
  private final @Nullable String master;

  /** Whether the master is only that of a session that the caller has lent. */
  private final boolean isLent;

  EngineRequest(Setting engine) {
    protocolKey = engine.get("protocol");
    windowKey = engine.get("window");
    partitionsKey = engine.get("partitions");
    transportKey = engine.get("transport");
    masterKey = engine.get("master");
    Setting tolerance = engine.get("tolerance");

    boolean approximates = windowKey.isPresent() || tolerance.isPresent();
    protocol =
        protocolKey.isPresent()
            ? protocolKey.choice(ProtocolKind.class)
            : approximates ? ProtocolKind.WAVE : null;
    window = readWindow(tolerance);
    partitions = partitionsIn(partitionsKey);
    placement = new PlacementRequest(engine.get("placement"), partitions);
    surveyLimits = SurveyLimits.read(engine);
    transport = transportKey.isPresent() ? transportKey.choice(TransportKind.class) : null;
    master = masterKey.isPresent() ? masterKey.text() : Caller.current().master().orElse(null);
    isLent = !masterKey.isPresent() && Caller.current().lentMaster() != null;
    if (protocol == ProtocolKind.ASYNC && transport == TransportKind.STAGE) {
      throw transportKey.error(
          "async has no global barrier, and a Spark stage is one; use gang or threads");
    }
    if (protocol == ProtocolKind.TIME_PARALLEL && transport == TransportKind.GANG) {
      throw transportKey.error(
          "time slices exchange nothing, so they need no gang; use stage or threads");
    }
    if (transport == TransportKind.THREADS && masterKey.isPresent()) {
      throw masterKey.error(
          "the threads transport does not use Spark; drop it, or use gang or stage");
    }
  }

  /** The number that a key gives, or 0 if it is absent. */
  static int partitionsIn(Setting key) {
    return key.isPresent() ? (int) key.wholeNumber(1, MAX_PARTITIONS) : 0;
  }

  /** Whether a gang is only Stride's own choice for a session, which may not have room for one. */
  boolean leavesGangOpen() {
    return isLent && transport == null;
  }

  PlacementRequest placement() {
    return placement;
  }

  SurveyLimits surveyLimits() {
    return surveyLimits;
  }

  private Window readWindow(Setting tolerance) {
    if (tolerance.isPresent() && windowKey.isPresent() && !windowKey.is("auto")) {
      throw tolerance.error(
          "a tolerance chooses the window itself; drop it, or set the window to auto");
    }
    boolean automatic = tolerance.isPresent() || windowKey.is("auto");
    if (protocol == null || (protocol.isExact() && !automatic)) {
      return new Window.Own();
    }
    if (protocol == ProtocolKind.TIME_PARALLEL && windowKey.isPresent() && !automatic) {
      throw windowKey.error("time-parallel has no window; drop it, or give a tolerance instead");
    }
    if (automatic
        || protocol == ProtocolKind.TIME_PARALLEL
        || (!windowKey.isPresent() && protocol == ProtocolKind.WAVE)) {
      double fraction = tolerance.orElse("1%").fraction();
      if (fraction == 0 || fraction > 0.5) {
        throw tolerance.error("must be above 0 and at most 50%; write one percent as 1%");
      }
      if (protocol == ProtocolKind.ASYNC) {
        throw protocolKey.error(
            "async sets its own window, so it cannot keep a tolerance; use wave");
      }
      return new Window.Auto(fraction, protocolKey.isPresent() || transportKey.isPresent());
    }
    if (!windowKey.isPresent() || windowKey.is("oracle")) {
      return protocol == ProtocolKind.ASYNC ? new Window.Own() : new Window.Oracle();
    }
    if (Character.isLetter(windowKey.text().charAt(0)) || windowKey.duration() == 0) {
      throw windowKey.error("must be a duration above 0 (such as 500ms), oracle or auto");
    }
    return new Window.Fixed(windowKey.duration());
  }

  /** The engine for a model. What was asked for but cannot apply is said in a note. */
  Engine resolve(Study study, Remarks remarks) {
    Definition model = study.definition();
    Optional<String> obstacle =
        protocol == ProtocolKind.TIME_PARALLEL ? Pilot.obstacle(study) : Optional.empty();
    if (obstacle.isPresent()) {
      throw protocolKey.error(
          "this run cannot be cut in time, as "
              + obstacle.get()
              + "; drop the protocol, and a tolerance will choose another");
    }
    // A session is lent for whatever needs it, and most exact runs are quickest without.
    boolean parallel =
        partitions > 1
            || transport != null
            || (master != null && !isLent)
            || (partitions == 0 && placement.isGiven());
    ProtocolKind chosen =
        protocol != null
            ? protocol
            : parallel ? ProtocolKind.exactFor(model) : ProtocolKind.SEQUENTIAL;
    if (chosen == ProtocolKind.CONSERVATIVE && model.lookahead() == 0 && !model.cascades()) {
      throw protocolKey.error(
          "conservative needs a lookahead, but this model's LPs can affect each other at once;"
              + " use timewarp, or give their messages a latency");
    }
    if (chosen.isExact() && windowKey.isPresent() && !windowKey.is("auto")) {
      remarks.note(
          chosen + " is exact and chooses its own windows, so the given window is not used");
    }
    if (chosen == ProtocolKind.SEQUENTIAL) {
      if (partitions > 1
          || masterKey.isPresent()
          || (transport != null && transport != TransportKind.THREADS)) {
        remarks.note("sequential runs one partition without Spark, whatever else is asked for");
      }
      return Engine.sequential(window);
    }
    TransportKind carrier = transport != null ? transport : defaultTransport(chosen);
    return new Engine(
        chosen, window, carrier, partitions, carrier == TransportKind.THREADS ? null : master);
  }

  /** A tolerance asks for speed, and on one machine threads have more of that than Spark. */
  private TransportKind defaultTransport(ProtocolKind chosen) {
    if (chosen == ProtocolKind.TIME_PARALLEL && master != null) {
      return TransportKind.STAGE;
    }
    if (isLent && !(window instanceof Window.Auto)) {
      // A session cannot be tuned, so a stage for each superstep would cost it twice as much.
      return TransportKind.GANG;
    }
    if (chosen == ProtocolKind.WAVE && (master != null || !(window instanceof Window.Auto))) {
      return TransportKind.STAGE;
    }
    return master != null ? TransportKind.GANG : TransportKind.THREADS;
  }
}
