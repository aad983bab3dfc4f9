package org.stridesim.lp.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void listsFilesThatExistAndLeavesNothingBehind() throws IOException {
    Path kept;
    try (Scratch scratch = new Scratch()) {
      kept = scratch.newFile("a").path();
      Files.delete(scratch.newFile("a").path());
      assertThat(scratch.files()).extracting(ScratchFile::path).containsExactly(kept);
    }
    assertThat(kept.getParent()).doesNotExist();
  }

  @Test
  void aFileThatIsGoneIsSoughtInTheWorkingDirectory() throws IOException {
    try (Scratch scratch = new Scratch()) {
      ScratchFile file = scratch.newFile("a");
      Path original = file.path();
      Files.delete(original);
      assertThat(file.path()).isEqualTo(original.getFileName().toAbsolutePath());
    }
  }
}
