package org.stridesim.api;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.stridesim.driver.report.Page;
import org.stridesim.driver.result.StoredResult;
import org.stridesim.driver.result.StoredTables;
import org.stridesim.driver.spark.Frames;
import org.stridesim.driver.spark.Platform;
import org.stridesim.driver.spark.Spark;
import org.stridesim.driver.spark.SqlQuery;
import org.stridesim.driver.text.Json;
import org.stridesim.lp.Label;

/** What an experiment found. */
public final class Result {
  private static final String METRICS = "metrics";

  private record Table(List<String> columns, List<List<@Nullable Object>> values) implements Rows {}

  private final Map<String, ?> fields;
  private final Supplier<String> summary;
  private final @Nullable String folder;
  private final @Nullable String failure;

  Result(
      Map<String, ?> fields,
      Supplier<String> summary,
      @Nullable String folder,
      @Nullable String failure) {
    this.fields = fields;
    this.summary = summary;
    this.folder = folder;
    this.failure = failure;
  }

  /** Opens a result folder or Hadoop URI that this or an earlier release has completed. */
  public static Result open(String folder) {
    StoredResult stored = StoredResult.open(folder);
    return new Result(
        new ObjectMapper()
            .convertValue(stored.manifest(), new TypeReference<Map<String, Object>>() {}),
        () -> folder + " has the tables " + String.join(", ", stored.tables()),
        folder,
        null);
  }

  /**
   * What the command prints with {@code --json}, such as {@code digest} or a plan's {@code answer}.
   */
  public Map<String, Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The same as one JSON object. */
  public String json() {
    return Json.compact(fields);
  }

  /** What the command prints for a person to read. */
  public String summary() {
    return summary.get();
  }

  /** What went wrong although there is a result: runs of a sweep that failed, or a broken rule. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** All figures: of every point of a sweep, and of a plan's answer. */
  @SuppressWarnings("unchecked") // Each item of that field is a JSON object.
  public List<Figure> metrics() {
    List<? extends Map<String, ?>> rows =
        fields.get(METRICS) instanceof List<?> listed
            ? (List<Map<String, ?>>) listed
            : folder == null ? List.of() : new StoredTables(stored()).where(METRICS, row -> true);
    return rows.stream().map(Figure::new).toList();
  }

  /**
   * The one figure with a label, such as {@code Label.of("utilization").at("index")}.
   *
   * @throws NoSuchElementException if there is none, or one for each of several points
   */
  public Figure metric(Label label) {
    List<Figure> found = metrics().stream().filter(figure -> figure.label().equals(label)).toList();
    if (found.size() != 1) {
      throw new NoSuchElementException(
          "the result has " + found.size() + " figures of " + label + "; choose from metrics()");
    }
    return found.get(0);
  }

  /** Where its tables are. A solution and a check have none. */
  public Optional<String> folder() {
    return Optional.ofNullable(folder);
  }

  /** The names of its tables. */
  public List<String> tables() {
    return folder == null ? List.of() : stored().tables();
  }

  /** Reads all of a table into memory, without Spark. */
  public Rows table(String name) {
    requireTable(name);
    StoredTables tables = new StoredTables(stored());
    List<String> columns = tables.columnsOf(name);
    List<List<@Nullable Object>> values = new ArrayList<>();
    tables.forEach(
        name, row -> values.add(columns.stream().<@Nullable Object>map(row::get).toList()));
    return new Table(columns, values);
  }

  /** A table as a DataFrame of a session. */
  public Dataset<Row> dataFrame(String name, SparkSession session) {
    requireTable(name);
    Platform.requireFitting();
    return Frames.of(session, stored(), name);
  }

  private void requireTable(String name) {
    if (!tables().contains(name)) {
      throw new NoSuchElementException(
          "the result has no table '" + name + "'; it has " + tables());
    }
  }

  /**
   * Queries its tables with Spark SQL, read-only.
   *
   * @param master null for Spark in this JVM, or for the session that is running in it
   */
  public Rows sql(String query, @Nullable String master) {
    return ask(query, master, answer -> new Table(answer.columns(), answer.values()));
  }

  /** The same, as one JSON array with an object for each row. */
  public String sqlAsJson(String query, @Nullable String master) {
    return ask(
        query,
        master,
        answer -> answer.jsonObjects().collect(Collectors.joining(",\n ", "[", "]")));
  }

  private <T> T ask(String query, @Nullable String master, Function<SqlQuery, T> reading) {
    StoredResult result = stored();
    try (Spark spark = Spark.start(master != null ? master : Spark.masterAtHand(), 1)) {
      return reading.apply(new SqlQuery(spark, result, query));
    }
  }

  /** Writes it as one offline HTML page. That replaces an earlier report, but no other file. */
  public void report(String file) {
    new Page(stored()).writeTo(file);
  }

  private StoredResult stored() {
    if (folder == null) {
      throw new IllegalStateException("this result has no folder, and so no tables");
    }
    return StoredResult.open(folder);
  }
}
