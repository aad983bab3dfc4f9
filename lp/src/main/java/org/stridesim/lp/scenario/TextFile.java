package org.stridesim.lp.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, read line by line: plain or gzipped; UTF-8, UTF-16 or UTF-32; with any line
 * ending. Bytes that are not valid UTF-8 are read as windows-1252. Every failure is a {@link
 * BadInputException}.
 */
public final class TextFile implements AutoCloseable {
  private static final int MAX_LINE_BYTES = 1 << 20;

  private final Path file;
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private boolean afterReturn;
  private long lineNumber;
  private long legacyLines;
  private long firstLegacyLine;

  private TextFile(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  /** Opens a file or a pipe, and refuses one that does not hold text. */
  public static TextFile open(Path file) {
    String obstacle = TextBytes.obstacle(file);
    if (obstacle != null) {
      throw new BadInputException(file + ": " + obstacle);
    }
    try {
      InputStream raw = new FileInputStream(file.toFile());
      try {
        return new TextFile(file, TextBytes.unpack(raw, file));
      } catch (IOException | BadInputException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The next line without its ending or byte-order mark, or null after the last. */
  public @Nullable String readLine() {
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterReturn = false;
    int length = 0;
    int bits = 0;
    do {
      for (int i = start + length; i < end; i++) {
        byte b = buffer[i];
        if (b <= '\r') {
          if (b == '\n' || b == '\r') {
            afterReturn = b == '\r';
            return take(i, i + 1, bits >= 0);
          }
          bits |= b;
        }
      }
      length = end - start;
    } while (fill());
    boolean dosEndMark = length == 1 && buffer[start] == '\32';
    return length == 0 || dosEndMark ? null : take(end, end, bits >= 0);
  }

  /** The number of the line last read, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** How many lines so far were read as windows-1252. */
  public long legacyLines() {
    return legacyLines;
  }

  /** The number of the first line read as windows-1252, or 0. */
  public long firstLegacyLine() {
    return firstLegacyLine;
  }

  /** An error at the line last read. */
  public BadInputException error(String causeAndMend) {
    return new BadInputException(file + ":" + lineNumber + ": " + causeAndMend);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private String take(int lineEnd, int nextStart, boolean ascii) {
    int from = start;
    start = nextStart;
    lineNumber++;
    return ascii ? new String(buffer, from, lineEnd - from, ISO_8859_1) : decode(from, lineEnd);
  }

  private String decode(int lineStart, int to) {
    int from = lineStart;
    // Files joined with cat have a mark at the start of each part.
    while (to - from >= 3
        && buffer[from] == (byte) 0xEF
        && buffer[from + 1] == (byte) 0xBB
        && buffer[from + 2] == (byte) 0xBF) {
      from += 3;
    }
    String line = new String(buffer, from, to - from, UTF_8);
    if (line.indexOf('\uFFFD') < 0
        || Arrays.equals(line.getBytes(UTF_8), Arrays.copyOfRange(buffer, from, to))) {
      return line;
    }
    if (legacyLines++ == 0) {
      firstLegacyLine = lineNumber;
    }
    return decodeMixed(ByteBuffer.wrap(buffer, from, to - from));
  }

  /** One stray byte must not spoil the UTF-8 around it. */
  private static String decodeMixed(ByteBuffer bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(bytes, text, true).isError()) {
      text.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    return text.flip().toString();
  }

  /** Moves the unfinished line to the front and reads on; false at the end of the file. */
  private boolean fill() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == MAX_LINE_BYTES) {
      lineNumber++;
      throw error(
          "the line is 1 MiB or longer; check that this is the right file, with its line breaks");
    } else if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      end += Math.max(count, 0);
      return count >= 0;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path file, IOException e) {
    String cause;
    if (e instanceof EOFException) {
      cause = "the gzip data is cut short; copy or download the file again";
    } else if (e instanceof ZipException) {
      cause = "the gzip data is damaged (" + e.getMessage() + "); copy or compress the file again";
    } else if (e instanceof CharacterCodingException) {
      cause = "the UTF-16 or UTF-32 text is damaged or cut short; save the file again as UTF-8";
    } else {
      cause = "cannot be read: " + e.getMessage();
    }
    return new BadInputException(file + ": " + cause, e);
  }
}
