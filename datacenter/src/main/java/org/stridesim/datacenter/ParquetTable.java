package org.stridesim.datacenter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.parquet.internal.LocalFile;
import org.stridesim.parquet.internal.ParquetFiles;

/**
 * Reads some columns of a Parquet file, or of a folder of them as Spark writes it, row by row. One
 * row group of those columns is in memory at a time.
 */
final class ParquetTable implements AutoCloseable {
  private final Deque<Path> laterParts = new ArrayDeque<>();
  private final List<ParquetColumn> columns = new ArrayList<>();
  private Path file;
  private ParquetFileReader reader;
  private long row;
  private long leftInGroup;

  ParquetTable(Path path) {
    file = path;
    try {
      if (Files.isDirectory(path)) {
        try (Stream<Path> entries = Files.list(path)) {
          entries.filter(ParquetTable::isPart).sorted().forEach(laterParts::add);
        }
        if (laterParts.isEmpty()) {
          throw error("this folder has no Parquet files; check the path");
        }
        file = laterParts.remove();
      }
      reader = open(file);
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  private static boolean isPart(Path entry) {
    return String.valueOf(entry.getFileName()).matches("[^._].*\\.parquet");
  }

  private static ParquetFileReader open(Path part) throws IOException {
    return ParquetFiles.open(new LocalFile(part));
  }

  /** A column that must be there. All are to be asked for before the first row. */
  ParquetColumn column(String name) {
    ParquetColumn column = optional(name);
    if (column == null) {
      throw missing(name);
    }
    return column;
  }

  @Nullable ParquetColumn optional(String name) {
    if (find(name) == null) {
      return null;
    }
    ParquetColumn column = new ParquetColumn(this, name);
    columns.add(column);
    return column;
  }

  private @Nullable ColumnDescriptor find(String name) {
    return schema().getColumns().stream()
        .filter(column -> column.getPath()[0].strip().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  private MessageType schema() {
    return reader.getFileMetaData().getSchema();
  }

  /** Moves to the next row, and returns whether there is one. */
  boolean next() {
    try {
      while (leftInGroup == 0) {
        if (!nextGroup() && !nextPart()) {
          return false;
        }
      }
      leftInGroup--;
      row++;
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).advance();
      }
      return true;
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  private boolean nextGroup() throws IOException {
    List<ColumnDescriptor> wanted = new ArrayList<>();
    for (ParquetColumn column : columns) {
      ColumnDescriptor found = find(column.name());
      if (found == null) {
        throw missing(column.name());
      }
      wanted.add(found);
    }
    MessageType projection =
        new MessageType(
            "wanted", wanted.stream().map(one -> schema().getType(one.getPath()[0])).toList());
    reader.setRequestedSchema(projection);
    PageReadStore pages = reader.readNextRowGroup();
    if (pages == null) {
      return false;
    }
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(projection).getRootConverter(),
            projection,
            reader.getFileMetaData().getCreatedBy());
    for (int i = 0; i < columns.size(); i++) {
      columns.get(i).bind(store.getColumnReader(wanted.get(i)));
    }
    leftInGroup = pages.getRowCount();
    return true;
  }

  private boolean nextPart() throws IOException {
    if (laterParts.isEmpty()) {
      return false;
    }
    reader.close();
    file = laterParts.remove();
    row = 0;
    reader = open(file);
    return true;
  }

  BadInputException error(String causeAndMend) {
    return new BadInputException(file + ": " + causeAndMend);
  }

  BadInputException errorInRow(String column, String causeAndMend) {
    return error("row " + row + ", column " + column + ": " + causeAndMend);
  }

  private BadInputException missing(String name) {
    List<String> names = schema().getFields().stream().map(Type::getName).toList();
    return error("has no column '" + name + "', only " + String.join(", ", names) + "; add it");
  }

  /** Parquet reports damage with exceptions of many kinds. */
  private BadInputException unreadable(Exception cause) {
    if (cause instanceof BadInputException explained) {
      return explained;
    }
    return new BadInputException(
        file
            + (Files.isReadable(file)
                ? ": is not a Parquet file, or is damaged or cut short; copy or write it again"
                : ": permission denied; make the file readable"),
        cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
