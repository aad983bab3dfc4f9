package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.TableWriter;

class DamagedParquetTest {
  @TempDir Path temp;

  @Test
  void aPageThatIsShorterThanItsHeaderSaysIsRefused() throws IOException {
    Path log = temp.resolve("log.parquet");
    try (TableWriter table =
        new TableWriter(Location.of(log.toString()), List.of(Column.text("query")))) {
      table.add("one");
      table.add("two");
    }
    byte[] bytes = Files.readAllBytes(log);
    // After the magic number come the first page's type, and then its size as a zigzag varint.
    assertThat(bytes[6]).isEqualTo((byte) 0x15);
    bytes[7] = (byte) (bytes[7] + 2);
    Files.write(log, bytes);

    Cli run =
        Cli.json(
            "run",
            Cli.example("replay.yaml"),
            temp,
            "--set workload.speedup= --set workload.rate=1/s --set workload.log=" + log);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("log.parquet", "shorter than its header says");
  }
}
