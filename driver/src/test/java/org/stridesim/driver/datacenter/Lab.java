package org.stridesim.driver.datacenter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.stridesim.driver.cli.Cli;

/** Writes small datacentres into a folder, and runs them. */
record Lab(Path folder) {
  static final String LINEAR = "{type: linear, idlePower: 100, maxPower: 200}";

  /** Hosts with 2 GHz cores that draw 100 to 200 W. */
  static String hosts(int count, int cores) {
    return topology(host(count, cores, "8 GiB", LINEAR));
  }

  static String topology(String... hosts) {
    return "{clusters: [{hosts: [" + String.join(", ", hosts) + "]}]}";
  }

  static String host(int count, int cores, String memory, String power) {
    return "{count: %d, cpu: {coreCount: %d, coreSpeed: 2 GHz}, memory: {size: %s}, cpuPowerModel: %s}"
        .formatted(count, cores, memory, power);
  }

  /**
   * A task of 1 GiB, given as its minute of submission, its cores, then minutes and MHz in turn.
   */
  static int[] task(int... figures) {
    return figures;
  }

  static String workload(String scaling, int[]... tasks) {
    List<String> written = new ArrayList<>();
    for (int[] task : tasks) {
      List<String> fragments = new ArrayList<>();
      for (int i = 2; i < task.length; i += 2) {
        fragments.add("{duration: %d min, cpuUsage: %d}".formatted(task[i], task[i + 1]));
      }
      written.add(
          "{id: %d, submissionTime: %d min, cpuCoreCount: %d, memory: 1 GiB, fragments: %s}"
              .formatted(written.size(), task[0], task[1], fragments));
    }
    return "{type: inline, scalingPolicy: " + scaling + ", tasks: " + written + "}";
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Has DuckDB write a query's rows. */
  void parquet(String name, String query) {
    Path file = write(name, "");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute("COPY (" + query + ") TO '" + file + "' (FORMAT parquet)");
    } catch (SQLException e) {
      throw new AssertionError(query, e);
    }
  }

  Path scenario(String topology, String workload, String... lines) {
    return write(
        "scenario.yaml",
        "model: datacenter\ntopology: %s\nworkload: %s\n%s\n"
            .formatted(topology, workload, String.join("\n", lines)));
  }

  JsonNode run(String topology, String workload, String... lines) {
    return Cli.run(scenario(topology, workload, lines), folder, "");
  }

  /** The message with which a file is refused. */
  String refusal(Path file) {
    Cli cli = Cli.json("run", file, folder, "");
    assertThat(cli.status()).as(cli.err()).isEqualTo(2);
    return cli.err();
  }

  /** The rows of a query, each as its values between spaces. */
  static List<String> rows(JsonNode result, String query) {
    return Cli.duck(result, query).stream()
        .map(row -> String.join(" ", row.stream().map(String::valueOf).toList()))
        .toList();
  }
}
