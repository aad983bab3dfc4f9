package org.stridesim.parquet.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.crypto.ParquetCryptoRuntimeException;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;

/**
 * Reads the rows of one Parquet file, whoever wrote it, without Spark. One row group of the
 * selected columns is in memory at a time. Every failure is a {@link BadInputException}.
 *
 * <p>A value is a {@code String}, {@code Boolean}, {@code Long}, {@code Double}, {@code
 * BigDecimal}, {@code LocalDate}, {@code LocalTime}, {@code Instant}, {@code Duration} or, for a
 * span of months, {@code Period}. A timestamp without a zone is taken as UTC.
 */
public final class RowReader implements AutoCloseable {
  private static final int LONGEST_REASON = 200;

  private final String name;
  private final ParquetFileReader reader;
  private final FileMetaData metadata;
  private final BitSet halfFloats;
  private final Iterator<BlockMetaData> groups;

  /** The number of each column in the schema, by its name. */
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private final List<ColumnDescriptor> all;
  private final List<ColumnDescriptor> selected = new ArrayList<>();
  private Decoder[] decoders = {};
  private boolean hasSelection;
  private ColumnReader[] readers = {};
  private long leftInGroup;

  /** Opens a local file. */
  public RowReader(Path file) {
    this(file.toString(), new LocalFile(file));
  }

  /** Opens a file that errors call by a name. Pages are checked against their checksums. */
  public RowReader(String name, InputFile file) {
    this.name = name;
    try {
      Footer footer = Footer.of(file);
      Configuration none = new Configuration(false);
      halfFloats = footer.halfFloats();
      reader =
          ParquetFileReader.open(
              footer.readable(),
              HadoopReadOptions.builder(none)
                  .usePageChecksumVerification(true)
                  .withCodecFactory(new Codecs(none))
                  .build());
      metadata = reader.getFileMetaData();
      groups = reader.getRowGroups().iterator();
      all = metadata.getSchema().getColumns();
    } catch (IOException | RuntimeException e) {
      throw unreadable(name, e);
    }
    for (int i = 0; i < all.size(); i++) {
      String[] path = all.get(i).getPath();
      numbers.putIfAbsent(isList(all.get(i)) ? path[0] : String.join(".", path), i);
    }
  }

  private static boolean isList(ColumnDescriptor column) {
    return column.getMaxRepetitionLevel() > 0;
  }

  /** The columns that hold one value a row. A nested one has a name such as {@code a.b}. */
  public List<String> columns() {
    return names(false);
  }

  /** How a column's values are stored. */
  public PrimitiveTypeName typeOf(String column) {
    return all.get(Objects.requireNonNull(numbers.get(column)))
        .getPrimitiveType()
        .getPrimitiveTypeName();
  }

  /** The columns that hold lists. The value of one is a {@code List}, or null if it is empty. */
  public List<String> lists() {
    return names(true);
  }

  private List<String> names(boolean ofLists) {
    return numbers.entrySet().stream()
        .filter(column -> isList(all.get(column.getValue())) == ofLists)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Chooses the columns that {@link #next} gives, before its first call; else all {@link #columns}.
   */
  public void select(List<String> names) {
    hasSelection = true;
    selected.clear();
    MessageType schema = metadata.getSchema();
    WriterSchema writer = new WriterSchema(metadata.getKeyValueMetaData());
    decoders = new Decoder[names.size()];
    try {
      for (int i = 0; i < decoders.length; i++) {
        int number = Objects.requireNonNull(numbers.get(names.get(i)));
        selected.add(all.get(number));
        decoders[i] = Decoder.of(all.get(number), writer, halfFloats.get(number));
      }
      reader.setRequestedSchema(
          new MessageType(
              schema.getName(),
              selected.stream().map(one -> schema.getType(one.getPath()[0])).distinct().toList()));
    } catch (IOException | RuntimeException e) {
      throw unreadable(name, e);
    }
  }

  /** The next row's values and nulls; null after the last. */
  public @Nullable Object @Nullable [] next() {
    if (!hasSelection) {
      select(columns());
    }
    try {
      while (leftInGroup <= 0) {
        if (!groups.hasNext()) {
          return null;
        }
        open(groups.next());
      }
      leftInGroup--;
      @Nullable Object[] row = new Object[readers.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = isList(readers[i].getDescriptor()) ? takeList(i) : take(i);
      }
      return row;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw unreadable(name, e);
    }
  }

  private void open(BlockMetaData group) throws IOException {
    if (group.getRowCount() == 0) {
      reader.skipNextRowGroup();
      return;
    }
    PageReadStore pages = reader.readNextRowGroup();
    MessageType schema = metadata.getSchema();
    ColumnReadStore store =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            metadata.getCreatedBy());
    readers = selected.stream().map(store::getColumnReader).toArray(ColumnReader[]::new);
    leftInGroup = pages.getRowCount();
    // A reader that runs out of values would repeat its last.
    if (leftInGroup < 0
        || selected.stream()
            .anyMatch(one -> pages.getPageReader(one).getTotalValueCount() < leftInGroup)) {
      throw new IOException("a row group has fewer values than rows");
    }
  }

  private @Nullable Object take(int column) {
    ColumnReader in = readers[column];
    boolean isNull = in.getCurrentDefinitionLevel() < in.getDescriptor().getMaxDefinitionLevel();
    Object value = isNull ? null : decoders[column].read(in);
    in.consume();
    return value;
  }

  private @Nullable List<Object> takeList(int column) {
    List<Object> items = new ArrayList<>();
    do {
      Object item = take(column);
      if (item != null) {
        items.add(item);
      }
    } while (readers[column].getCurrentRepetitionLevel() > 0);
    return items.isEmpty() ? null : items;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Parquet throws the same for damage, a failing disk and a feature that it lacks. */
  private static BadInputException unreadable(String name, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    if (root instanceof AccessDeniedException) {
      message = "permission denied; make the file readable";
    } else if (root instanceof ParquetCryptoRuntimeException) {
      message = Footer.ENCRYPTED;
    } else if (!(root instanceof Refusal)) {
      message =
          "cannot be read as Parquet ("
              + message
                  .substring(0, Math.min(message.length(), LONGEST_REASON))
                  .replaceAll("\\p{Cc}", " ")
              + "); copy it again, or write it with its writer's default settings";
    }
    return new BadInputException(name + ": " + message, failure);
  }
}
