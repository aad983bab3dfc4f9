package org.stridesim.driver.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stridesim.driver.cli.Cli;

/** Checkpoints whose checksum holds, but whose contents make no sense. */
class ResealedTest {
  @TempDir Path temp;

  /** Overwrites the four bytes that follow a text in the latest checkpoint, after a gap. */
  private Attempts altered(String text, int gap, int value) throws IOException {
    Attempts attempts =
        Attempts.at(
            "{model: flaky, end: 100s, engine: {protocol: conservative, partitions: 2}}", temp);
    attempts.killWhen(simulation -> attempts.checkpoints().size() == 2);
    Path file = attempts.checkpoints().get(1).resolve("driver");
    byte[] bytes = Files.readAllBytes(file);
    String all = new String(bytes, StandardCharsets.ISO_8859_1);
    assertThat(all).contains(text);
    ByteBuffer.wrap(bytes).putInt(all.indexOf(text) + text.length() + gap, value);
    CRC32C seal = new CRC32C();
    seal.update(bytes, 0, bytes.length - Integer.BYTES);
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(bytes.length - Integer.BYTES, (int) seal.getValue());
    Files.write(file, bytes);
    return attempts;
  }

  /** An array's length stands 13 bytes after the name of its class. */
  @ParameterizedTest
  @CsvSource({
    "[Ljava.lang.String;, 13, 2147483000",
    "[Ljava.lang.String;, 13, -1",
    "CONSERV, 0, 1094795585"
  })
  void aFalseLengthOrNameIsRefusedAndNothingIsLost(String text, int gap, int value)
      throws IOException {
    Attempts attempts = altered(text, gap, value);
    Cli refused = attempts.run("--resume");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("driver: does not fit this model", "start a new run");
    assertThat(attempts.checkpoints()).hasSize(2);
  }

  @Test
  void aFalseCountOfPartitionsIsDamage() throws IOException {
    Cli resumed = altered("threads", 0, 1_000_000).run("--resume");
    assertThat(resumed.status()).isZero();
    assertThat(resumed.err()).contains("partition-999999 is missing", "the one before");
  }
}
