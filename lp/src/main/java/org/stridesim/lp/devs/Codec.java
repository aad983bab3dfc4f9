package org.stridesim.lp.devs;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Writes a port's values as words, which is all that events carry. So values need nothing of the
 * kernel to be rolled back, shipped or checkpointed, and they count towards the digest.
 */
interface Codec extends Serializable {
  /** The guess at the size of a value that has no fixed one. */
  int SOME_WORDS = 4;

  /** Adds at least one word. */
  void write(Object value, Words words);

  Object read(Words words);

  /** About how many words a value takes. */
  default int usualWords() {
    return 1;
  }

  /** The codec for a declared type. */
  static Codec of(Class<?> type) {
    for (Scalar scalar : Scalar.values()) {
      if (scalar.covers(type)) {
        return scalar;
      }
    }
    if (type.isEnum()) {
      return new Constants(type.getEnumConstants());
    }
    if (type == String.class) {
      return new Text();
    }
    return RecordCodec.covers(type) ? new RecordCodec(type) : new SerialCodec();
  }

  /** An enum's constants. */
  @SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"}) // Both ends have the same enum.
  record Constants(Object[] all) implements Codec {
    @Override
    public void write(Object value, Words words) {
      words.add(((Enum<?>) value).ordinal());
    }

    @Override
    public Object read(Words words) {
      return Objects.requireNonNull(all[(int) words.next()]);
    }
  }

  /** Strings, char for char: a charset would change an unpaired surrogate. */
  record Text() implements Codec {
    @Override
    public void write(Object value, Words words) {
      String text = (String) value;
      ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
      bytes.asCharBuffer().put(text);
      words.addBytes(bytes.array());
    }

    @Override
    public Object read(Words words) {
      return ByteBuffer.wrap(words.nextBytes()).asCharBuffer().toString();
    }

    @Override
    public int usualWords() {
      return SOME_WORDS;
    }
  }
}
