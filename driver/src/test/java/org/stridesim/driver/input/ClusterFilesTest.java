package org.stridesim.driver.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.checkpoint.ObjectStore;
import org.stridesim.driver.cli.Cli;

class ClusterFilesTest {
  private static final Path LOG = Cli.ROOT.resolve("data/logs/sample.log.gz");

  @TempDir Path temp;

  @Test
  void aFileThatWasSentIsFoundByItsLastNameOrItsAlias() {
    System.setProperty("spark.files", LOG.toUri() + "," + LOG.toUri() + "#today.log");
    try {
      assertThat(new ClusterFiles().fetch(temp, "../logs/sample.log.gz")).contains(LOG);
      assertThat(ClusterFiles.locate("today.log")).isEqualTo(LOG);
      assertThat(new ClusterFiles().fetch(temp, "another.log")).isEmpty();
    } finally {
      System.clearProperty("spark.files");
    }
  }

  @Test
  void aUriOfAnUnknownFileSystemIsBadInput() {
    Cli cli = Cli.stride("run", "nofs:///search.yaml", "--out", temp.resolve("out"));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).startsWith("nofs:///search.yaml: cannot be read");
  }

  @Test
  void aRemoteFileIsCopiedAgainOnceItHasChangedOrGone() throws IOException {
    for (String text : List.of("seed: 1", "seed: 22")) {
      ObjectStore.reset(
          Map.of("/in/" + text.length() + ".log", new byte[1], "/in/a.yaml", text.getBytes(UTF_8)));

      assertThat(ClusterFiles.locate("store:/in/a.yaml")).hasContent(text);
      assertThat(ClusterFiles.locate("store:/in").toFile().list())
          .containsOnly("a.yaml", text.length() + ".log");
    }
    ObjectStore.reset(Map.of());
    assertThat(ClusterFiles.locate("store:/in/a.yaml")).doesNotExist();
  }
}
