package org.stridesim.datacenter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/**
 * One column's value in a table's current row; of a list, its first item. Each tool stores numbers
 * and times in its own types, and all of them are taken.
 */
final class ParquetColumn {
  private static final long DAY_MILLIS = 86_400_000;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final ParquetTable table;
  private final String name;

  private @Nullable ColumnReader reader;
  private PrimitiveTypeName storage = PrimitiveTypeName.INT64;
  private @Nullable LogicalTypeAnnotation meaning;
  private int definedLevel;
  private boolean isList;
  private boolean isFirstOfGroup;

  private boolean present;
  private boolean repeats;

  // The value is text if there is any, else a whole number if it is one, else real.
  private @Nullable Binary text;
  private boolean isWhole;
  private long whole;
  private double real;

  ParquetColumn(ParquetTable table, String name) {
    this.table = table;
    this.name = name;
  }

  String name() {
    return name;
  }

  void bind(ColumnReader group) {
    PrimitiveType type = group.getDescriptor().getPrimitiveType();
    reader = group;
    storage = type.getPrimitiveTypeName();
    meaning = type.getLogicalTypeAnnotation();
    definedLevel = group.getDescriptor().getMaxDefinitionLevel();
    isList = group.getDescriptor().getMaxRepetitionLevel() > 0;
    isFirstOfGroup = true;
    text = null;
  }

  void advance() {
    ColumnReader in = Objects.requireNonNull(reader);
    boolean comparable = present && !isFirstOfGroup && (isWhole || text != null);
    long lastWhole = whole;
    Binary lastText = text;
    present = in.getCurrentDefinitionLevel() == definedLevel;
    if (present) {
      load(in);
    }
    repeats =
        comparable
            && present
            && (text != null ? text.equals(lastText) : isWhole && whole == lastWhole);
    isFirstOfGroup = false;
    for (in.consume(); isList && in.getCurrentRepetitionLevel() > 0; in.consume()) {
      if (in.getCurrentDefinitionLevel() == definedLevel) {
        in.skip();
      }
    }
  }

  private void load(ColumnReader in) {
    switch (storage) {
      case BOOLEAN -> setReal(Double.NaN);
      case INT32 -> setInteger(in.getInteger());
      case INT64 -> setInteger(in.getLong());
      case FLOAT -> setReal(in.getFloat());
      case DOUBLE -> setReal(in.getDouble());
      case INT96 -> {
        ByteBuffer bytes =
            ByteBuffer.wrap(in.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
        long millisOfDay = bytes.getLong() / NANOS_PER_MILLI;
        setWhole((bytes.getInt() - JULIAN_DAY_OF_1970) * DAY_MILLIS + millisOfDay);
      }
      case BINARY, FIXED_LEN_BYTE_ARRAY -> {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
          BigInteger digits = new BigInteger(in.getBinary().getBytes());
          setReal(new BigDecimal(digits, decimal.getScale()).doubleValue());
        } else {
          text = in.getBinary().copy();
        }
      }
    }
  }

  private void setInteger(long stored) {
    if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
      setWhole(
          switch (timestamp.getUnit()) {
            case MILLIS -> stored;
            case MICROS -> Math.floorDiv(stored, 1000);
            case NANOS -> Math.floorDiv(stored, NANOS_PER_MILLI);
          });
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      setReal(BigDecimal.valueOf(stored, decimal.getScale()).doubleValue());
    } else {
      setWhole(meaning instanceof DateLogicalTypeAnnotation ? stored * DAY_MILLIS : stored);
    }
  }

  private void setWhole(long value) {
    whole = value;
    real = (double) value;
    isWhole = true;
  }

  private void setReal(double value) {
    whole = Math.round(value);
    real = value;
    isWhole = value == Math.rint(value);
  }

  /** Whether there is a value: not a null, nor an empty list. */
  boolean hasValue() {
    return present;
  }

  /** Whether the value is known to be that of the row before. */
  boolean repeats() {
    return repeats;
  }

  boolean isPositive() {
    return present && number() > 0;
  }

  String text() {
    requireValue();
    return text != null
        ? text.toStringUsingUTF8()
        : isWhole ? Long.toString(whole) : Double.toString(real);
  }

  /** A number of 0 or more. */
  double amount() {
    if (!(number() >= 0 && real <= Millis.LONGEST)) {
      throw error(text() + " is out of range; write an amount of 0 or more");
    }
    return real;
  }

  long whole(long min, long max) {
    if (!(number() >= (double) min && real <= (double) max && isWhole)) {
      throw error(text() + " is not possible; write a whole number of at least " + min);
    }
    return whole;
  }

  /** A length of time, rounded to milliseconds. */
  long span() {
    if (!(number() >= 0 && real <= Millis.LONGEST)) {
      throw error(text() + " is out of range; write a number of milliseconds, 0 or more");
    }
    return whole;
  }

  /** Milliseconds since 1970. */
  long instant() {
    if (!(Math.abs(number()) <= Millis.LONGEST)) {
      throw error(text() + " is out of range; write a timestamp, or milliseconds since 1970");
    }
    return whole;
  }

  private double number() {
    requireValue();
    if (text != null || isList) {
      throw error("holds " + (isList ? "lists" : "text") + "; store the column as numbers");
    }
    return real;
  }

  private void requireValue() {
    if (!present) {
      throw error("has no value; give one, or drop the row");
    }
  }

  BadInputException error(String causeAndMend) {
    return table.errorInRow(name, causeAndMend);
  }
}
