package org.stridesim.lp.devs;

/** The primitive types and their wrappers, in one word each. */
enum Scalar implements Codec {
  LONG(long.class, Long.class),
  INT(int.class, Integer.class),
  SHORT(short.class, Short.class),
  BYTE(byte.class, Byte.class),
  DOUBLE(double.class, Double.class),
  FLOAT(float.class, Float.class),
  CHAR(char.class, Character.class),
  BOOLEAN(boolean.class, Boolean.class);

  private final Class<?> primitive;
  private final Class<?> wrapper;

  Scalar(Class<?> primitive, Class<?> wrapper) {
    this.primitive = primitive;
    this.wrapper = wrapper;
  }

  boolean covers(Class<?> type) {
    return type == primitive || type == wrapper;
  }

  long toWord(Object value) {
    return switch (this) {
      case LONG -> (Long) value;
      case INT -> (Integer) value;
      case SHORT -> (Short) value;
      case BYTE -> (Byte) value;
      case DOUBLE -> Double.doubleToLongBits((Double) value);
      case FLOAT -> Float.floatToIntBits((Float) value);
      case CHAR -> (Character) value;
      case BOOLEAN -> (Boolean) value ? 1 : 0;
    };
  }

  @Override
  public void write(Object value, Words words) {
    words.add(toWord(value));
  }

  @Override
  public Object read(Words words) {
    long word = words.next();
    return switch (this) {
      case LONG -> word;
      case INT -> (int) word;
      case SHORT -> (short) word;
      case BYTE -> (byte) word;
      case DOUBLE -> Double.longBitsToDouble(word);
      case FLOAT -> Float.intBitsToFloat((int) word);
      case CHAR -> (char) word;
      case BOOLEAN -> word != 0;
    };
  }
}
