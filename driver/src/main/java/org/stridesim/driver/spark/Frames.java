package org.stridesim.driver.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.stridesim.driver.result.Column;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.StoredResult;
import org.stridesim.driver.result.StoredTables;

/** A result's tables as DataFrames. */
public final class Frames {
  /** A table of up to this many bytes is small enough to pass through the driver. */
  private static final long SMALL = 8 << 20;

  private Frames() {}

  /** One table. A cluster's executors may not see the driver's disk, so a small one is sent. */
  public static Dataset<Row> of(SparkSession session, StoredResult result, String table) {
    Location folder = result.root().resolve(table);
    StoredTables tables = new StoredTables(result);
    if (session.sparkContext().isLocal()
        || Location.isUri(folder.toString())
        || tables.bytesOf(table) > SMALL) {
      return read(session, folder);
    }
    List<Column> columns = tables.schemaOf(table);
    StructType schema = new StructType();
    for (Column column : columns) {
      schema = schema.add(column.name(), typeOf(column));
    }
    List<Row> rows = new ArrayList<>();
    tables.forEach(
        table,
        row ->
            rows.add(
                RowFactory.create(columns.stream().map(Column::name).map(row::get).toArray())));
    return session.createDataFrame(rows, schema);
  }

  static Dataset<Row> read(SparkSession session, Location table) {
    // Spark takes a path as a pattern, so a folder's name has to be escaped.
    return session.read().parquet(table.hadoopPath().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"));
  }

  private static DataType typeOf(Column column) {
    return switch (column.type()) {
      case TEXT -> DataTypes.StringType;
      case WHOLE -> DataTypes.LongType;
      case REAL -> DataTypes.DoubleType;
      case FLAG -> DataTypes.BooleanType;
    };
  }
}
