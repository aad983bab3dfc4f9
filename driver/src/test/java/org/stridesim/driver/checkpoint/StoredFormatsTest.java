package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.cli.Cli;
import org.stridesim.driver.result.StoredResult;

/**
 * Opens what the first release stored: a scenario with its log, its result, and a second run of it
 * that was killed. If this fails, users' checkpoints or results no longer open: mend the code, and
 * leave the fixture. {@code -Dstride.fixture=write} makes the fixture of a format not yet released.
 */
class StoredFormatsTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1.zip");

  @TempDir static Path stored;

  @BeforeAll
  static void unpack(@TempDir Path temp) throws IOException {
    if ("write".equals(System.getProperty("stride.fixture"))) {
      write(temp);
    }
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURE)) {
      copy(zip.getPath("/"), stored);
    }
  }

  @Test
  void aResultOfFormatOneOpens() {
    StoredResult result = StoredResult.open(stored.resolve("result").toString());
    assertThat(result.manifest().get("format_version").asInt()).isEqualTo(1);
    assertThat(result.tables()).contains("metrics", "nodes", "series", "supersteps", "traces");
    assertThat(Cli.metric(result.manifest(), "queries")).isEqualTo(ResumeTest.QUERIES);
  }

  @Test
  void aCheckpointOfFormatOneResumesToTheResultOfItsDay() {
    JsonNode expected = StoredResult.open(stored.resolve("result").toString()).manifest();
    Cli resumed = new Attempts(stored.resolve("scenario.yaml"), stored).run("--resume");
    JsonNode run = resumed.json();
    assertThat(resumed.err()).doesNotContain("damaged");
    assertThat(run.get("notes").toString()).contains("went on from the checkpoint");
    assertThat(run.get("digest")).isEqualTo(expected.get("digest"));
    for (String metric : List.of("queries", "cache_hits", "response_time", "response_time_p99")) {
      assertThat(Cli.metric(run, metric)).isEqualTo(Cli.metric(expected, metric));
    }
  }

  private static void write(Path temp) throws IOException {
    ResumeTest.writeLog(temp);
    Attempts attempts = Attempts.at(ResumeTest.REPLAY, temp);
    Files.move(Path.of(attempts.undisturbed("").get("out").asText()), temp.resolve("result"));
    attempts.killWhen(simulation -> attempts.checkpoints().size() == 2);
    Files.deleteIfExists(FIXTURE);
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURE, Map.of("create", true))) {
      copy(temp, zip.getPath("/"));
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> entries = Files.walk(from)) {
      for (Path file : entries.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
