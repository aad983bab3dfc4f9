package org.stridesim.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stridesim.driver.calibration.Backtest;
import org.stridesim.driver.input.ClusterFiles;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.Tables;
import org.stridesim.driver.summary.CalibrationSummary;
import org.stridesim.driver.sweep.Crew;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.Model;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.internal.description.Declarations;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;

/**
 * Fits a scenario to a real cluster's logs, and tests it on them. Settings change this object and
 * return it.
 *
 * <pre>{@code
 * Calibration.of(List.of("logs/"), 4, 8).cpu("55%").out("fit").run();
 * Experiment.load("fit/scenario.yaml").plan(PlanRequest.slo("p99<200ms"));
 * }</pre>
 */
public final class Calibration {
  private static final int MOST = 100_000;

  private final List<String> logs;
  private final int hosts;
  private final int cores;
  private final List<String> checks = new ArrayList<>();
  private final Destination destination = new Destination();
  private Listener listener = new Listener() {};
  private double cpu = Double.NaN;

  private Calibration(List<String> logs, int hosts, int cores) {
    this.logs = logs;
    this.hosts = hosts;
    this.cores = cores;
  }

  /**
   * A fit to some files, folders or patterns.
   *
   * @param cores those of each host
   */
  public static Calibration of(List<String> logs, int hosts, int cores) {
    if (logs.isEmpty()) {
      throw new BadInputException("LOG: a fit needs a log; name a file, a folder or a pattern");
    } else if (Math.min(hosts, cores) < 1 || Math.max(hosts, cores) > MOST) {
      throw new BadInputException(
          (hosts < 1 || hosts > MOST ? "--hosts" : "--cores") + ": must be from 1 to " + MOST);
    }
    return new Calibration(List.copyOf(logs), hosts, cores);
  }

  /** Gives the share of the cores that was in use over the logs, as {@code 55%} or {@code 0.55}. */
  public Calibration cpu(String share) {
    Setting given = option("cpu", share, "--cpu");
    cpu = given.fraction();
    if (cpu == 0) {
      throw given.error("must be above 0, such as 50%");
    }
    return this;
  }

  /** Adds a file, folder or pattern that is predicted but not fitted. */
  public Calibration check(String log) {
    checks.add(log);
    return this;
  }

  /**
   * Names a new local folder for the scenario and the results. Default: one under {@code runs/}.
   */
  public Calibration out(String folder) {
    if (Location.isUri(folder)) {
      throw new BadInputException(
          "--out: a fit is written to a local folder; name one, and copy it afterwards");
    }
    destination.name(folder);
    return this;
  }

  /** Says who hears of warnings. By default nobody does. */
  public Calibration listener(Listener follower) {
    listener = follower;
    return this;
  }

  /** Writes {@code scenario.yaml} and its backtest, whole or not at all. */
  public Result run() {
    return Caller.current().serve(this::calibrate);
  }

  private Result calibrate() {
    try (Scratch scratch = new Scratch()) {
      Map<String, List<Path>> others = new LinkedHashMap<>();
      checks.forEach(check -> others.put(check, option("log", check, "--check").files()));
      List<Path> files =
          logs.stream()
              .flatMap(log -> option("log", log, "stride calibrate").files().stream())
              .distinct()
              .toList();
      return fit(new Calibrator.Evidence(files, others, hosts, cores, cpu), scratch);
    } catch (BadInputException e) {
      throw new BadInputException(new ClusterFiles().respell(String.valueOf(e.getMessage())), e);
    } catch (IOException | UncheckedIOException e) {
      throw new SimulationException(
          "cannot write the fit: "
              + e.getMessage()
              + "; free some space, also under java.io.tmpdir",
          e);
    }
  }

  private Result fit(Calibrator.Evidence evidence, Scratch scratch) throws IOException {
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn = ((Consumer<String>) warnings::add).andThen(listener::warning);
    try (ResultFolder folder = destination.openEmpty("calibration")) {
      Path draft = Path.of(folder.tables().toString());
      Calibrator.Fit fit =
          ServiceLoader.load(Calibrator.class)
              .findFirst()
              .orElseThrow()
              .fit(evidence, draft, scratch, warn);
      Supplier<Scenario> source = () -> Scenario.read(draft.resolve(Calibrator.SCENARIO));
      Scenario scenario = source.get();
      Model<?> model = Study.modelOf(scenario.root());
      Backtest backtest;
      try (Crew crew = new Crew(source, 0, warn)) {
        backtest = new Backtest(fit, Declarations.of(model, scenario.root()).legend(), crew, warn);
      }
      backtest.writeTo(new Tables(folder.tables()));
      String out = folder.name();
      return Work.finish(
          folder,
          backtest.toJson(model.name(), out, warnings),
          backtest.legendJson(),
          scenario,
          () -> CalibrationSummary.of(backtest, Path.of(out, Calibrator.SCENARIO).toString()));
    }
  }

  private static Setting option(String key, String text, String origin) {
    return Scenario.parse("{}", Path.of(origin)).set(key, text, origin).root().get(key);
  }
}
