package org.stridesim.driver.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import org.stridesim.driver.checkpoint.Checkpoint;
import org.stridesim.driver.checkpoint.CheckpointStore;
import org.stridesim.driver.checkpoint.Fingerprint;
import org.stridesim.driver.result.ResultFolder;
import org.stridesim.driver.result.ResultWriter;
import org.stridesim.driver.run.Run;
import org.stridesim.driver.text.Json;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.Importer;
import org.stridesim.lp.internal.population.Placement;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.internal.run.Remarks;
import org.stridesim.lp.internal.run.Study;
import org.stridesim.lp.random.Distribution;
import org.stridesim.lp.random.RandomStream;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;

/** Takes an input as far as {@code stride run} does before the first event. */
final class Readers {
  private static final List<ToDoubleFunction<Setting>> QUANTITIES =
      List.of(
          Setting::duration,
          Setting::rate,
          Setting::fraction,
          setting -> Math.abs(setting.number()),
          setting -> setting.count(0),
          setting -> Distribution.of(setting).mean(),
          setting -> Distribution.of(setting).sample(new RandomStream(1)));

  private static final int MOST_COMPONENTS = 20_000;

  private Readers() {}

  static void scenario(Input input) {
    Scenario scenario =
        ServiceLoader.load(Importer.class).stream()
            .flatMap(importer -> importer.get().read(input.scenario(), warning -> {}).stream())
            .findFirst()
            .orElseGet(() -> Scenario.read(input.scenario()));
    input.overrides().forEach(scenario::set);
    if (devsComponents(scenario.root()) > MOST_COMPONENTS) {
      throw new Verdict.LargeModel();
    }
    new Run(scenario, new Remarks(warning -> {})).close();
    Json.compact(scenario.resolved());
  }

  /** A DEVS model is built whole when it is defined, so a valid one may need any amount of heap. */
  private static double devsComponents(Setting root) {
    try {
      if (root.get("model").is("devstone")) {
        return (double) root.get("width").count(1) * root.get("depth").count(1);
      } else if (!root.get("model").is("search-devs")) {
        return 0;
      }
      // Every front node is coupled to every other node.
      return (double) root.get("front").get("replicas").count(1)
          * (nodes(root.get("cache")) + nodes(root.get("index")));
    } catch (BadInputException leftToTheModel) {
      return 0;
    }
  }

  private static double nodes(Setting tier) {
    return (double) tier.get("partitions").count(1) * tier.get("replicas").count(1);
  }

  /** Replays a log, and fits a scenario to it, which must then be a valid one. */
  static void timings(Input input) {
    scenario(input);
    try (Scratch scratch = new Scratch()) {
      Path folder = Files.createTempDirectory("fit");
      ServiceLoader.load(Calibrator.class)
          .findFirst()
          .orElseThrow()
          .fit(
              new Calibrator.Evidence(List.of(input.file()), Map.of(), 1, 2, Double.NaN),
              folder,
              scratch,
              warning -> {});
      try {
        new Run(Scenario.read(folder.resolve(Calibrator.SCENARIO)), new Remarks(warning -> {}))
            .close();
      } catch (BadInputException e) {
        throw new AssertionError("the fitted scenario is refused", e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a text as every kind of value. It is refused if it is none of them. */
  static void value(Input input) {
    Setting setting = Scenario.imported(Map.of("k", input.text()), input.file()).root().get("k");
    List<BadInputException> refusals = new ArrayList<>();
    for (ToDoubleFunction<Setting> reader : QUANTITIES) {
      try {
        double value = reader.applyAsDouble(setting);
        if (!(value >= 0 && Double.isFinite(value))) {
          throw new AssertionError("read as " + value);
        }
      } catch (BadInputException e) {
        if (Verdict.of(e).isFault()) {
          throw e;
        }
        refusals.add(e);
      }
    }
    if (refusals.size() == QUANTITIES.size()) {
      throw refusals.get(0);
    }
  }

  /** Opens the latest checkpoint, and restores the partition whose file the input is, if any. */
  static void checkpoint(Input input) {
    List<String> damage = new ArrayList<>();
    Remarks remarks = new Remarks(damage::add);
    Scenario scenario = Scenario.read(input.scenario());
    Map<String, Object> asWritten = scenario.resolved();
    try (Scratch scratch = new Scratch();
        ResultFolder folder =
            ResultFolder.resume(input.scenario().resolveSibling("out").toString())) {
      Run.into(folder, scenario, remarks).close();
      Study study = Study.of(scenario.root(), scratch, remarks);
      Fingerprint fingerprint = new Fingerprint(asWritten, scenario.resolved(), ProtocolKind.WAVE);
      Checkpoint latest =
          new CheckpointStore(
                  folder,
                  new ResultWriter(folder.tables()),
                  fingerprint,
                  study.definition(),
                  remarks)
              .latest();
      if (!damage.isEmpty()) {
        throw new BadInputException("--resume: " + damage.get(0));
      }
      int partitions = latest.setup().partitions();
      String name = input.file().getFileName().toString();
      if (name.startsWith("partition-")) {
        latest
            .origin(study.origin(new Placement.RoundRobin(partitions)))
            .kernelOf(Integer.parseInt(name.substring("partition-".length())));
      }
    }
  }
}
