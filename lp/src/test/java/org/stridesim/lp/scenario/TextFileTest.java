package org.stridesim.lp.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  private List<String> lines(byte[] content) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextFile text = TextFile.open(Files.write(folder.resolve("f"), content))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void everyEncodingAndLineEndingGivesTheSameLinesAcrossBuffers(String encoding, boolean marked)
      throws IOException {
    Random random = new Random(1);
    List<String> pieces = List.of("café", "😀", " a", "\n", "\r", "\r\n");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 200_000; i++) {
      text.append(pieces.get(random.nextInt(pieces.size())));
    }
    byte[] content = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
    assertThat(lines(content)).isEqualTo(text.toString().lines().toList());
  }

  @Test
  void aLineThatIsNotUtf8IsWindows1252AndCounted() throws IOException {
    Path file =
        Files.write(folder.resolve("f"), new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0x80});
    try (TextFile text = TextFile.open(file)) {
      assertThat(text.readLine()).isEqualTo("é");
      assertThat(text.readLine()).isEqualTo("€");
      assertThat(text.legacyLines()).isEqualTo(1);
      assertThat(text.firstLegacyLine()).isEqualTo(2);
    }
  }

  @Test
  void readsEveryGzipMember() throws IOException {
    assertThat(lines(gzip("a\n", "", "\uFEFFb\n"))).containsExactly("a", "b");
  }

  @Test
  void refusesGzipThatIsCutShortOrFollowedByOtherData() throws IOException {
    byte[] whole = gzip("a\nb\n");
    assertThatThrownBy(() -> lines(Arrays.copyOf(whole, whole.length - 9)))
        .hasMessageContaining("cut short");
    byte[] longer = Arrays.copyOf(whole, whole.length + 4);
    assertThat(lines(longer)).containsExactly("a", "b");
    longer[whole.length] = 'c';
    assertThatThrownBy(() -> lines(longer)).hasMessageContaining("other data follows");
  }

  @Test
  void refusesWhatIsNotLinesOfText() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> lines(noise)).hasMessageContaining("binary");
    assertThatThrownBy(() -> lines("PK\3\4".getBytes(ISO_8859_1))).hasMessageContaining("zip");
    assertThatThrownBy(() -> lines("BZh91AY&SY".getBytes(ISO_8859_1)))
        .hasMessageContaining("bzip2");
    assertThatThrownBy(() -> lines(("a\n" + "b".repeat(1 << 20)).getBytes(UTF_8)))
        .hasMessageContaining("f:2: the line is 1 MiB");
    assertThatThrownBy(() -> TextFile.open(folder)).hasMessageContaining("folder");
  }
}
