package org.stridesim.driver.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.parquet.internal.RowReader;

/** The rows of a result's tables. A table that the result lacks has none. */
public record StoredTables(StoredResult result) {
  /** One row, without its nulls. */
  public record Row(Map<String, Object> values) {
    public @Nullable Object get(String column) {
      return values.get(column);
    }

    /** NaN for a null. */
    public double number(String column) {
      return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
  }

  public List<Map<String, Object>> where(String table, Predicate<Row> wanted) {
    List<Map<String, Object>> rows = new ArrayList<>();
    forEach(
        table,
        row -> {
          if (wanted.test(row)) {
            rows.add(row.values());
          }
        });
    return rows;
  }

  /** The names of a table's columns. */
  public List<String> columnsOf(String table) {
    return read(table, RowReader::columns).stream().findFirst().orElse(List.of());
  }

  /** The same with their types. */
  public List<Column> schemaOf(String table) {
    return read(table, StoredTables::schemaOf).stream().findFirst().orElse(List.of());
  }

  private static List<Column> schemaOf(RowReader reader) {
    return reader.columns().stream()
        .map(
            name ->
                new Column(
                    name,
                    switch (reader.typeOf(name)) {
                      case INT32, INT64 -> Column.Type.WHOLE;
                      case FLOAT, DOUBLE -> Column.Type.REAL;
                      case BOOLEAN -> Column.Type.FLAG;
                      default -> Column.Type.TEXT;
                    }))
        .toList();
  }

  /** The size of a table's files. */
  public long bytesOf(String table) {
    Location folder = result.root().resolve(table);
    try {
      long bytes = 0;
      for (String name : folder.list()) {
        bytes += folder.resolve(name).size();
      }
      return bytes;
    } catch (IOException e) {
      throw ResultFolder.cannotRead(folder, e);
    }
  }

  /** Shows each row of a table in turn. */
  public void forEach(String table, Consumer<Row> action) {
    read(table, reader -> forEach(reader, action));
  }

  /** Returns the number of rows. */
  private static long forEach(RowReader reader, Consumer<Row> action) {
    List<String> columns = reader.columns();
    long rows = 0;
    for (Object[] row = reader.next(); row != null; row = reader.next(), rows++) {
      Map<String, Object> values = new LinkedHashMap<>();
      for (int i = 0; i < row.length; i++) {
        if (row[i] != null) {
          values.put(columns.get(i), row[i]);
        }
      }
      action.accept(new Row(values));
    }
    return rows;
  }

  /** What a function makes of each of a table's files. */
  private <T> List<T> read(String table, Function<RowReader, T> reading) {
    Location folder = result.root().resolve(table);
    List<T> found = new ArrayList<>();
    try {
      for (String name : folder.list()) {
        if (name.matches("[^._].*\\.parquet")) {
          Location file = folder.resolve(name);
          try (RowReader reader = new RowReader(file.toString(), file.parquet())) {
            found.add(reading.apply(reader));
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot be read: " + e.getMessage(), e);
    }
    return found;
  }
}
