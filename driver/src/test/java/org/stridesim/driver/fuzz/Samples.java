package org.stridesim.driver.fuzz;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.TableWriter;
import org.stridesim.driver.template.Catalogue;
import org.stridesim.driver.template.Template;

/** Valid inputs: a copy of {@code data}, with the templates and the test resources added. */
final class Samples {
  /** OpenDC's paths are also tried in the three folders above a file. */
  private static final Path DATA = Path.of("a/b/c/data").toAbsolutePath();

  private static final Path SCENARIOS = DATA.resolve("scenarios");
  private static final Path EXPERIMENT = DATA.resolve("datacenter/experiment.json");

  private final Path resources;

  Samples(Path checkout) throws IOException {
    resources = checkout.resolve("driver/src/test/resources");
    copy(checkout.resolve("data"), DATA);
    copy(resources.resolve("fuzz"), DATA);
  }

  List<Input> scenarios() throws IOException {
    for (Template template : new Catalogue(List.of()).all(warning -> {})) {
      Files.writeString(
          SCENARIOS.resolve("template-" + template.name() + ".yaml"),
          template.render(template.values(List.of())));
    }
    // A small DEVStone and a short log, for the time is better spent on the parser.
    Path devstone = SCENARIOS.resolve("devstone.yaml");
    Files.writeString(devstone, Files.readString(devstone).replaceAll("\\d{3,}", "5"));
    Files.write(
        DATA.resolve("logs/sample.log.gz"), Files.readAllBytes(DATA.resolve("logs/excite.log")));
    List<Input> inputs = new ArrayList<>();
    for (Path file : files(SCENARIOS, ".yaml")) {
      inputs.add(input(file, file));
    }
    return inputs;
  }

  List<Input> values() throws IOException {
    Input blank = input(SCENARIOS.resolve("value.txt"), SCENARIOS.resolve("values.txt"));
    return blank.text().lines().map(blank::with).toList();
  }

  List<Input> durations() throws IOException {
    return List.of(input(SCENARIOS.resolve("every-timing.yaml"), SCENARIOS.resolve("times.txt")));
  }

  List<Input> logs() throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path log : files(DATA.resolve("logs"), ".log")) {
      inputs.add(replayOf(log));
    }
    return inputs;
  }

  /** Each of the forms is one query's lines, and is filled in for many. */
  List<Input> timedLogs() throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path form : files(DATA.resolve("timings"), ".txt")) {
      String lines = Files.readString(form);
      StringBuilder log = new StringBuilder();
      for (int query = 0; query < 210; query++) {
        log.append(
            lines
                .replace(
                    "$TIME", String.format(Locale.ROOT, "10:%02d:%02d", query / 60, query % 60))
                .replace("$ID", "" + query)
                .replace("$TEXT", "w" + query % 37)
                .replace("$TOOK", "" + query % 9));
      }
      Path file = Files.writeString(form.resolveSibling(form.getFileName() + ".log"), log);
      inputs.add(
          input(SCENARIOS.resolve("search-cluster.yaml"), file)
              .with(List.of("workload={}", "workload.log=" + file)));
    }
    return inputs;
  }

  private static Input replayOf(Path log) throws IOException {
    String pace = log.toString().contains("untimed") ? "rate: 5/s" : "speedup: 2";
    return input(SCENARIOS.resolve("replay.yaml"), log)
        .with(List.of("workload={" + pace + "}", "workload.log=" + log));
  }

  List<Input> jmtModels(String ending) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path file : files(SCENARIOS, ending)) {
      inputs.add(input(file, file));
    }
    return inputs;
  }

  List<Input> openDcDocuments() throws IOException {
    Path inline = EXPERIMENT.resolveSibling("inline.json");
    return List.of(
        input(EXPERIMENT, EXPERIMENT),
        input(inline, inline),
        input(inline, EXPERIMENT.resolveSibling("topology.json")));
  }

  List<Input> parquetTables() throws IOException {
    Path log = DATA.resolve("logs/log.parquet");
    List<Column> columns = List.of(Column.text("query"), Column.whole("time"), Column.real("hits"));
    try (TableWriter table = new TableWriter(Location.of(log.toString()), columns)) {
      for (long i = 0; i < 40; i++) {
        table.add("query " + i % 7, 1_709_283_600 + i, 0.5 * i);
      }
    }
    return List.of(
        replayOf(log),
        input(EXPERIMENT, EXPERIMENT.resolveSibling("carbon.parquet")),
        input(EXPERIMENT, EXPERIMENT.resolveSibling("day/tasks.parquet")),
        input(EXPERIMENT, EXPERIMENT.resolveSibling("day/fragments.parquet")));
  }

  /** The files of the stored run's latest checkpoint. New ones would hold the time of day. */
  List<Input> checkpoints() throws IOException {
    Path stored = DATA.resolve("stored");
    try (FileSystem zip = FileSystems.newFileSystem(resources.resolve("format-1.zip"))) {
      copy(zip.getPath("/"), stored);
    }
    Path root = stored.resolve("out/_unfinished/_checkpoints");
    List<Path> drivers = files(root, "driver");
    List<Path> files = new ArrayList<>(files(drivers.get(drivers.size() - 1).getParent(), ""));
    files.add(root.resolve("scenario"));
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(input(stored.resolve("scenario.yaml"), file));
    }
    return inputs;
  }

  private static Input input(Path scenario, Path file) throws IOException {
    return new Input(scenario, file, Files.readAllBytes(file), List.of());
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries
          .filter(entry -> Files.isRegularFile(entry) && entry.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from, "")) {
      Path copy = to.resolve(from.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }
}
