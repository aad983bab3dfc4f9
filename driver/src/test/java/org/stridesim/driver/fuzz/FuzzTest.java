package org.stridesim.driver.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.driver.cli.Cli;

/**
 * Runs a {@link Campaign} against each parser, in a JVM of its own so that its heap is capped and a
 * hang can be ended. {@code -Dfuzz.seed=N} gives other inputs, and {@code -Dfuzz.scale=N} so many
 * times more of them. Those that show a fault are saved under {@code target/fuzz}.
 */
@Tag("fuzz")
class FuzzTest {
  @ParameterizedTest
  @EnumSource
  void everyInputEndsInAResultOrAClearError(Target target, @TempDir Path temp)
      throws IOException, InterruptedException {
    Path report = temp.resolve("report.txt");
    Process campaign =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.security.manager=allow",
                "-Djava.io.tmpdir=" + temp,
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                "-cp",
                System.getProperty("java.class.path"),
                Campaign.class.getName(),
                Cli.ROOT.toString(),
                target.name(),
                Long.toString(Long.getLong("fuzz.seed", 1)),
                "0",
                Long.toString(target.inputs * Long.getLong("fuzz.scale", 1)))
            .directory(temp.toFile())
            .redirectErrorStream(true)
            .redirectOutput(report.toFile())
            .start();
    try {
      int status = campaign.waitFor();
      String said = Files.readString(report);
      assertThat(status).as(said).isZero();
      said.lines().filter(line -> line.startsWith(target.name())).forEach(System.out::println);
    } finally {
      campaign.destroyForcibly();
    }
  }
}
