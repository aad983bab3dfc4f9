package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.result.StoredResult;
import org.stridesim.driver.spark.Spark;
import org.stridesim.driver.spark.SqlQuery;

/** Holds the manual's pages on results to a real result. */
@Tag("conformance")
class DocumentedQueriesTest {
  private static JsonNode run;
  private static StoredResult result;
  private static String manual;

  @BeforeAll
  static void simulate(@TempDir Path temp) throws IOException {
    run = Cli.run(Cli.example("search.yaml"), temp, "--transport threads");
    result = StoredResult.open(run.get("out").asText());
    manual = Files.readString(Cli.ROOT.resolve("docs/reference/results.md"));
  }

  private static void assertEachGivesValues(List<String> queries) {
    assertThat(queries).hasSizeGreaterThan(3);
    try (Spark spark = Spark.start("local[2]")) {
      for (String query : queries) {
        assertThat(new SqlQuery(spark, result, query).values())
            .as(query)
            .anyMatch(row -> !row.contains("NULL"));
      }
    }
  }

  @Test
  void theManualsQueriesRun() throws IOException {
    assertEachGivesValues(
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(Files.readString(Cli.ROOT.resolve("docs/guides/read-results.md")))
            .results()
            .map(match -> match.group(1))
            .toList());
  }

  @Test
  void theManualHasEveryFieldTableAndColumn() {
    result
        .manifest()
        .fieldNames()
        .forEachRemaining(name -> assertThat(manual).contains("`" + name + "`"));
    for (String table : result.tables()) {
      int start = manual.indexOf("### " + table);
      assertThat(start).as(table).isPositive();
      String section = manual.substring(start, manual.indexOf("\n#", start));
      for (List<Object> column : Cli.duck(run, "DESCRIBE SELECT * FROM {" + table + "}")) {
        assertThat(section).contains("`" + column.get(0) + "`");
      }
    }
  }
}
