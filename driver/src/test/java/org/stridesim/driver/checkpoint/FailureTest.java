package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.stridesim.driver.result.Location;

/** Tasks and drivers that die in the middle of a superstep, after an LP has changed its state. */
class FailureTest {
  private Path temp;

  @BeforeTry
  void makeFolder() throws IOException {
    temp = Files.createTempDirectory("stride-test");
  }

  @AfterTry
  void cleanUp() throws IOException {
    Flaky.CRASHES.clear();
    Location.of(temp.toString()).delete();
  }

  /** Shares of a run's length. */
  @Provide
  Arbitrary<List<Double>> crashes() {
    return Arbitraries.integers()
        .between(0, 90)
        .map(n -> n / 100.0)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Provide
  Arbitrary<String> protocols() {
    return Arbitraries.of("conservative", "timewarp", "wave --window 200ms", "sync --window 200ms");
  }

  @Provide
  Arbitrary<String> everyRepeatableProtocol() {
    return Arbitraries.oneOf(
        protocols(), Arbitraries.of("semi-async", "sync --window oracle", "wave --window oracle"));
  }

  @Provide
  Arbitrary<String> transports() {
    return Arbitraries.of("stage", "gang");
  }

  @Property(tries = 12, seed = "4", shrinking = ShrinkingMode.OFF)
  void aDriverKilledAtAnySuperstepResumesToTheUndisturbedResult(
      @ForAll("everyRepeatableProtocol") String protocol, @ForAll("crashes") List<Double> crashes)
      throws IOException {
    Attempts attempts = Attempts.at("{model: flaky, end: 60s, warmup: 0s}", temp);
    String engine = "--transport threads --partitions 3 --protocol " + protocol;
    JsonNode undisturbed = attempts.undisturbed(engine);
    crashes.forEach(share -> Flaky.CRASHES.add(60 * share));
    JsonNode run = null;
    while (run == null) {
      try {
        run = attempts.run(engine + " --resume").json();
      } catch (Flaky.Crash killed) {
        assertThat(attempts.out().resolve("run.json")).doesNotExist();
      }
    }
    assertThat(Flaky.CRASHES).isEmpty();
    Results.assertSame(run, undisturbed);
  }

  @Tag("conformance")
  @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
  void aTaskThatFailsAtAnySuperstepIsRecoveredFrom(
      @ForAll("transports") String transport,
      @ForAll("protocols") String protocol,
      @ForAll("crashes") List<Double> crashes)
      throws IOException {
    // With "local[2,3]", Spark itself retries a task on the state that it has spoilt.
    assertRecovers("--master local[2,3] --transport " + transport, protocol, crashes);
  }

  @Example
  void aFailedTaskIsRecoveredFromOnAGang() throws IOException {
    JsonNode run = assertRecovers("--transport gang", "conservative", List.of(0.7));
    assertThat(run.get("notes").toString()).contains("went on from the checkpoint");
  }

  private JsonNode assertRecovers(String transport, String protocol, List<Double> crashes)
      throws IOException {
    Attempts attempts = Attempts.at("{model: flaky, end: 4s, warmup: 0s}", temp);
    String engine = " --partitions 2 --protocol " + protocol;
    JsonNode undisturbed = attempts.undisturbed("--transport threads" + engine);
    crashes.forEach(share -> Flaky.CRASHES.add(4 * share));
    JsonNode run = attempts.run(transport + engine).json();
    assertThat(Flaky.CRASHES).isEmpty();
    assertThat(run.get("warnings").toString()).contains("recovering from a failure");
    Results.assertSame(run, undisturbed);
    return run;
  }
}
