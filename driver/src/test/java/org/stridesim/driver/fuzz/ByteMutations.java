package org.stridesim.driver.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.GZIPOutputStream;

/** Damage that knows nothing of a format, and the wrappings in which a file may come. */
final class ByteMutations {
  private static final List<Integer> EXTREMES =
      List.of(0, 1, -1, 0xFFFF, 1 << 30, Integer.MAX_VALUE - 8, Integer.MIN_VALUE, 0x7FF80000);
  private static final List<String> ENCODINGS =
      List.of("UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1251", "Shift_JIS");

  private ByteMutations() {}

  static byte[] damaged(byte[] original, Dice dice) {
    byte[] bytes = original.clone();
    for (int left = dice.rounds(); left > 0 && bytes.length > Integer.BYTES; left--) {
      int at = dice.below(bytes.length - Integer.BYTES);
      int end = Math.min(bytes.length, at + 1 + dice.below(40));
      switch (dice.below(10)) {
        case 0, 1, 2 -> bytes[at] = (byte) (bytes[at] ^ (1 << dice.below(Byte.SIZE)));
        case 3, 4 -> bytes[at] = (byte) dice.below(256);
        case 5, 6 -> ByteBuffer.wrap(bytes).putInt(at, dice.among(EXTREMES));
        case 7 -> bytes = Arrays.copyOf(bytes, at);
        case 8 -> bytes = joined(bytes, at, end);
        default -> bytes = joined(bytes, end, at);
      }
    }
    return bytes;
  }

  /** The bytes before one place, and then those from another: a gap, or an echo. */
  private static byte[] joined(byte[] bytes, int before, int from) {
    return ByteBuffer.allocate(before + bytes.length - from)
        .put(bytes, 0, before)
        .put(bytes, from, bytes.length - from)
        .array();
  }

  /** A text as it is, mostly; or else in another encoding, gzipped, damaged, or all three. */
  static byte[] wrapped(String text, Dice dice) throws IOException {
    byte[] bytes = text.getBytes(dice.oneIn(15) ? Charset.forName(dice.among(ENCODINGS)) : UTF_8);
    if (dice.oneIn(12)) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      for (int members = dice.oneIn(4) ? 2 : 1; members > 0; members--) {
        try (OutputStream out = new GZIPOutputStream(packed)) {
          out.write(bytes);
        }
      }
      return dice.oneIn(2) ? damaged(packed.toByteArray(), dice) : packed.toByteArray();
    }
    return dice.oneIn(8) ? damaged(bytes, dice) : bytes;
  }

  /** A checkpoint's file, damaged and then given the checksum that hides it. */
  static byte[] resealed(byte[] sealed, Dice dice) {
    byte[] body = damaged(Arrays.copyOf(sealed, sealed.length - Integer.BYTES), dice);
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(body)
        .putInt((int) checksum.getValue())
        .array();
  }
}
