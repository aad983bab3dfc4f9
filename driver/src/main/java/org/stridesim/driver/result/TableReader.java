package org.stridesim.driver.result;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.parquet.internal.ParquetFiles;

/** Reads the rows of one Parquet file, whoever wrote it, without Spark. */
public final class TableReader implements AutoCloseable {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private final Location file;
  private final ParquetFileReader reader;
  private final MessageType schema;
  private final Map<String, ColumnDescriptor> columns = new LinkedHashMap<>();
  private final List<ColumnReader> group = new ArrayList<>();
  private List<ColumnDescriptor> selected;
  private long leftInGroup;

  /** Opens a file, with all its columns selected. */
  public TableReader(Location file) {
    this.file = file;
    try {
      reader = ParquetFiles.open(file.parquet());
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
    schema = reader.getFileMetaData().getSchema();
    for (ColumnDescriptor column : schema.getColumns()) {
      if (column.getMaxRepetitionLevel() == 0) {
        columns.put(String.join(".", column.getPath()), column);
      }
    }
    selected = List.copyOf(columns.values());
  }

  /** The columns that hold one value a row. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** Leaves the other columns on disk. */
  void select(List<String> names) {
    selected = names.stream().map(columns::get).toList();
    reader.setRequestedSchema(
        new MessageType(
            schema.getName(),
            selected.stream()
                .map(column -> schema.getType(column.getPath()[0]))
                .distinct()
                .toList()));
  }

  /** The next row's strings, numbers, flags, dates, instants and nulls; null after the last. */
  public @Nullable Object @Nullable [] next() {
    try {
      while (leftInGroup == 0) {
        if (!openGroup()) {
          return null;
        }
      }
      leftInGroup--;
      Object[] row = new Object[group.size()];
      for (int i = 0; i < row.length; i++) {
        ColumnReader column = group.get(i);
        if (column.getCurrentDefinitionLevel() == selected.get(i).getMaxDefinitionLevel()) {
          row[i] = valueOf(column);
        }
        column.consume();
      }
      return row;
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      throw unreadable(file, e);
    }
  }

  private boolean openGroup() throws IOException {
    if (reader.getRecordCount() == 0) {
      return false;
    }
    PageReadStore pages = reader.readNextRowGroup();
    if (pages == null) {
      return false;
    }
    ColumnReadStore store =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            reader.getFileMetaData().getCreatedBy());
    group.clear();
    selected.forEach(column -> group.add(store.getColumnReader(column)));
    leftInGroup = pages.getRowCount();
    return true;
  }

  private static Object valueOf(ColumnReader column) {
    LogicalTypeAnnotation meaning =
        column.getDescriptor().getPrimitiveType().getLogicalTypeAnnotation();
    return switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> column.getBoolean();
      case FLOAT -> (double) column.getFloat();
      case DOUBLE -> column.getDouble();
      case INT32 -> ofWhole(column.getInteger(), meaning);
      case INT64 -> ofWhole(column.getLong(), meaning);
      case INT96 -> ofSparkTime(column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning instanceof DecimalLogicalTypeAnnotation decimal
              ? new BigDecimal(new BigInteger(column.getBinary().getBytes()), decimal.getScale())
              : column.getBinary().toStringUsingUTF8();
    };
  }

  private static Object ofWhole(long value, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof TimestampLogicalTypeAnnotation time) {
      return Instant.EPOCH.plus(value, ChronoUnit.valueOf(time.getUnit().name()));
    } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale());
    }
    return meaning instanceof DateLogicalTypeAnnotation ? LocalDate.ofEpochDay(value) : value;
  }

  /** Spark's default for a timestamp: nanoseconds of the day, then the Julian day. */
  private static Instant ofSparkTime(ByteBuffer bytes) {
    long nanos = bytes.getLong();
    return Instant.ofEpochSecond((bytes.getInt() - JULIAN_DAY_OF_1970) * 86_400, nanos);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Location file, Throwable cause) {
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new BadInputException(
        file
            + ": cannot be read as Parquet ("
            + (root.getMessage() == null ? "it is cut short or damaged" : root.getMessage())
            + "); copy it again, or write it with Snappy, gzip or zstd",
        cause);
  }
}
