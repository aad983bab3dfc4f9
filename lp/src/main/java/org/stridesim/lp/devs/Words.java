package org.stridesim.lp.devs;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Encoded values: words that are added at the end, and read from a position. */
final class Words implements Serializable {
  private static final long serialVersionUID = 1;

  private long[] words;
  private int size;
  private int position;

  Words(int capacity) {
    words = new long[capacity];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size + 1);
    }
    words[size++] = word;
  }

  void addBytes(byte[] bytes) {
    add(bytes.length);
    ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(bytes, padded(bytes.length)));
    while (padded.hasRemaining()) {
      add(padded.getLong());
    }
  }

  long get(int index) {
    return words[index];
  }

  void seek(int index) {
    position = index;
  }

  long next() {
    return words[position++];
  }

  byte[] nextBytes() {
    int length = (int) next();
    ByteBuffer padded = ByteBuffer.allocate(padded(length));
    while (padded.hasRemaining()) {
      padded.putLong(next());
    }
    return Arrays.copyOf(padded.array(), length);
  }

  private static int padded(int bytes) {
    return (bytes + Long.BYTES - 1) & -Long.BYTES;
  }
}
