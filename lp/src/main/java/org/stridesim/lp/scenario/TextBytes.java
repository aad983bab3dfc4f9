package org.stridesim.lp.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells from a file's first bytes how it is packed and encoded, and undoes both. */
final class TextBytes {
  private static final int HEAD_BYTES = 4096;
  private static final int TAR_MAGIC_OFFSET = 257;

  /** A log that was cut to nothing while its server wrote on starts with zeros. */
  private static final String PADDING = "\0".repeat(8);

  private static final byte[] ZEROS = new byte[HEAD_BYTES];

  /** Magic bytes, one to a character. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive or a spreadsheet",
          "\u00FD7zXZ", "an xz file",
          "(\u00B5/\u00FD", "a zstd file",
          "\4\"M\30", "an lz4 file",
          "7z\u00BC\u00AF", "a 7z archive",
          "\37\u009D", "a compress (.Z) file",
          "PAR1\25", "a Parquet file",
          "%PDF-", "a PDF file",
          "{\\rtf", "a rich-text file",
          "\u00D0\u00CF\21\u00E0", "an Office document");

  private TextBytes() {}

  /** Why the file cannot be opened and what to do about it, or null if it can. */
  static @Nullable String obstacle(Path file) {
    if (!Files.exists(file)) {
      return "no such file; check the path";
    } else if (Files.isDirectory(file)) {
      return "this is a folder; name a file in it";
    }
    return Files.isReadable(file) ? null : "permission denied; make the file readable";
  }

  /** The content of {@code file}, given as {@code raw}, in UTF-8 or a one-byte code page. */
  static InputStream unpack(InputStream raw, Path file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD_BYTES);
    if (head(in).startsWith("\37\u008B")) {
      in = new PushbackInputStream(new GzipMembers(in), HEAD_BYTES);
    }
    String head = head(in);
    if (head.startsWith(PADDING) && Files.isRegularFile(file)) {
      head = afterPadding(in);
    }
    String kind = knownBinary(head);
    if (kind != null) {
      throw new BadInputException(
          file
              + ": this is "
              + kind
              + "; unpack it or save it as plain text, which may be gzipped");
    }
    Charset wide = wideEncoding(head);
    if (isBinary(wide == null ? head : new String(head.getBytes(ISO_8859_1), wide))) {
      throw new BadInputException(
          file + ": this is a binary file; give plain text, which may be gzipped");
    }
    return wide == null ? in : new Utf8Transcoder(in, wide);
  }

  private static String head(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  /** Skips zeros, and returns the head of what follows; or {@link #PADDING} if nothing does. */
  private static String afterPadding(PushbackInputStream in) throws IOException {
    byte[] block = new byte[HEAD_BYTES];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      int start = Arrays.mismatch(block, 0, count, ZEROS, 0, count);
      if (start >= 0) {
        in.unread(block, start, count - start);
        return head(in);
      }
    }
    return PADDING;
  }

  private static @Nullable String knownBinary(String head) {
    if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return "a bzip2 file";
    } else if (head.startsWith("ustar", TAR_MAGIC_OFFSET) && head.indexOf(0) >= 0) {
      return "a tar archive";
    }
    for (Map.Entry<String, String> magic : NOT_TEXT.entrySet()) {
      if (head.startsWith(magic.getKey())) {
        return magic.getValue();
      }
    }
    return null;
  }

  private static @Nullable Charset wideEncoding(String head) {
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    } else if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      return StandardCharsets.UTF_16;
    }
    // With no mark, UTF-16 shows in the zero high bytes of digits, spaces and Latin letters.
    int[] zeros = new int[2];
    for (int i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) {
      zeros[i % 2]++;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 16) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Real logs hold the odd control character; a tenth of random bytes are such. */
  private static boolean isBinary(String head) {
    int controls = 0;
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ' && c != '\32' && c != '\33')) {
        controls++;
      }
    }
    return controls > head.length() / 25;
  }
}
