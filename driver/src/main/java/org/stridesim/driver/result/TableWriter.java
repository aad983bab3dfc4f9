package org.stridesim.driver.result;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes rows to one Parquet file. */
public final class TableWriter implements AutoCloseable {
  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final Function<IOException, RuntimeException> explain;
  private final ParquetWriter<@Nullable Object[]> writer;

  /** Creates the file, or replaces it. */
  public TableWriter(Location file, List<Column> columns) {
    this(file::create, columns, e -> ResultFolder.cannotWrite(file, e));
  }

  private TableWriter(
      StreamFile.Opener file,
      List<Column> columns,
      Function<IOException, RuntimeException> explain) {
    this.explain = explain;
    Builder builder =
        new Builder(new StreamFile(file), columns)
            .withConf(new Configuration(false))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES);
    for (Column column : columns) {
      // Measured values seldom repeat, so trying a dictionary for them is wasted work.
      builder.withDictionaryEncoding(column.name(), column.type() != Column.Type.REAL);
    }
    try {
      this.writer = builder.build();
    } catch (IOException e) {
      throw explain.apply(e);
    }
  }

  /** A writer whose bytes go nowhere. */
  static TableWriter discarding(List<Column> columns) {
    return new TableWriter(OutputStream::nullOutputStream, columns, UncheckedIOException::new);
  }

  /** Adds a row: a string or a number for each column. */
  public void add(@Nullable Object... row) {
    try {
      writer.write(row);
    } catch (IOException e) {
      throw explain.apply(e);
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw explain.apply(e);
    }
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final List<Column> columns;

    Builder(OutputFile file, List<Column> columns) {
      super(file);
      this.columns = columns;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration configuration) {
      return new Rows(columns);
    }
  }

  private static final class Rows extends WriteSupport<@Nullable Object[]> {
    private final List<Column> columns;
    private @Nullable RecordConsumer consumer;

    Rows(List<Column> columns) {
      this.columns = columns;
    }

    @Override
    public WriteContext init(Configuration configuration) {
      return new WriteContext(
          new MessageType("stride", columns.stream().map(Rows::typeOf).toList()),
          Map.of("stride.format_version", String.valueOf(Manifest.FORMAT_VERSION)));
    }

    private static Type typeOf(Column column) {
      return switch (column.type()) {
        case TEXT ->
            Types.optional(PrimitiveTypeName.BINARY)
                .as(LogicalTypeAnnotation.stringType())
                .named(column.name());
        case WHOLE -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
        case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
        case FLAG -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
      };
    }

    @Override
    public void prepareForWrite(RecordConsumer recordConsumer) {
      consumer = recordConsumer;
    }

    @Override
    public void write(@Nullable Object[] row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < row.length; i++) {
        Object value = row[i];
        if (value != null && !(value instanceof Double real && real.isNaN())) {
          Column column = columns.get(i);
          out.startField(column.name(), i);
          switch (column.type()) {
            case TEXT -> out.addBinary(Binary.fromString(value.toString()));
            case WHOLE -> out.addLong(((Number) value).longValue());
            case REAL -> out.addDouble(((Number) value).doubleValue());
            case FLAG -> out.addBoolean(((Number) value).doubleValue() != 0);
          }
          out.endField(column.name(), i);
        }
      }
      out.endMessage();
    }
  }
}
