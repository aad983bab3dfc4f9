package org.stridesim.wse.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stridesim.wse.log.LoggedQuery.query;
import static org.stridesim.wse.log.LoggedQuery.rest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.lp.scenario.Setting;
import org.stridesim.wse.log.request.QueryKey;

class QueryLogTest {
  private static final String AOL_HEADER = "AnonID\tQuery\tQueryTime\tItemRank\tClickURL\n";

  @TempDir Path folder;
  private final Scratch scratch = new Scratch();
  private final List<String> warnings = new ArrayList<>();

  @AfterEach
  void deleteScratch() {
    scratch.close();
  }

  private Setting workload(String content, String yaml) throws IOException {
    Files.writeString(folder.resolve("q.log"), content);
    return Scenario.parse("log: q.log\n" + yaml, folder.resolve("s.yaml")).root();
  }

  private QueryLog prepare(String content) throws IOException {
    return LogFiles.prepare(workload(content, ""), scratch, warnings::add);
  }

  @Test
  void exciteCrossesTheCenturyAndDropsEmptyQueries() throws IOException {
    QueryLog log =
        prepare(
            """
            u\t000101000001\t"b
            v\t991231235959\tA
            v\t990101000000\t
            v\t990101000000
            w\t000101000001\t -
            """);
    assertThat(log.format()).isEqualTo("excite");
    assertThat(rest(log.cursor())).containsExactly(query(0, "a"), query(2, "\"b"));
    assertThat(log.dropped()).isEqualTo(3);
    assertThat(log.span()).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", AOL_HEADER})
  void aolClicksOnOneQueryCountOnce(String header) throws IOException {
    String firstUser =
        """
        1\ta\t2006-03-01 00:00:00\t1\thttp://x
        1\tb\t2006-03-01 00:00:00
        1\ta\t2006-03-01 00:00:00\t2\thttp://y
        1\ta\t2006-03-01 00:01:00\t\t
        """;
    QueryLog log = prepare(header + firstUser + header + "2\ta\t2006-03-01 00:00:00\n");
    assertThat(rest(log.cursor()))
        .containsExactly(query(0, "a"), query(0, "b"), query(0, "a"), query(60, "a"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1500, 3000, 10_000})
  void sortIsStableForAnyRunSize(int runRows) throws IOException {
    Random random = new Random(1);
    StringBuilder content = new StringBuilder();
    List<LoggedQuery> expected = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      int second = i == 0 ? 0 : random.nextInt(60);
      content.append(String.format(Locale.ROOT, "u\t9709160000%02d\tq%d\n", second, i));
      expected.add(query(second, "q" + i));
    }
    expected.sort(Comparator.comparingDouble(LoggedQuery::time));
    Setting file = workload(content.toString(), "");
    assertThat(rest(LogFiles.prepare(file, scratch, warnings::add, runRows).cursor()))
        .isEqualTo(expected);
    assertThat(scratch.files()).hasSize(1);
  }

  @Test
  void aCursorCarriesOnAfterSerialisation() throws IOException, ClassNotFoundException {
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      content.append(i).append(":q").append(i).append('\n');
    }
    QueryLog.Cursor cursor = prepare(content.toString()).cursor();
    cursor.next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(cursor);
    }
    QueryLog.Cursor copy =
        (QueryLog.Cursor)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(bytes.size()).isLessThan(1000);
    assertThat(copy.key()).isEqualTo(QueryKey.of("q0"));
    assertThat(rest(copy)).hasSize(19_999).isEqualTo(rest(cursor));
  }

  @Test
  void timesOfDayDoNotMakeAListTrec() throws IOException {
    QueryLog log = prepare("12:30 train\n9:15 bus\nparis, france\n");
    assertThat(log.format()).isEqualTo("lines");
    assertThat(log.hasTimes()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"u\t970916000000\tq, excite", "1\tq\t2006-03-01 00:00:00, aol", "1:q, trec"})
  void aTitleIsSkippedWithAWarning(String line, String format) throws IOException {
    assertThat(prepare("My log\n" + (line + "\n").repeat(9)).format()).isEqualTo(format);
    assertThat(warnings).singleElement().asString().contains("q.log:1: ", "1 of 10 lines");
  }

  @Test
  void overATenthMalformedIsAnError() {
    assertThatThrownBy(
            () -> prepare("u\t970916000000\tq\n".repeat(8) + "u\t970231000000\tq\n".repeat(4)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("q.log:9: '970231000000' is not a time", "workload.format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n-\n", AOL_HEADER})
  void aLogWithNoQueryIsAnError(String content) {
    assertThatThrownBy(() -> prepare(content)).hasMessageContaining("holds no queries");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{"query": "a"}]          | JSON
          <query>a</query>          | XML
          7,shoes,3                 | workload.columns
          2024-01-01T10:00:00 shoes | timestamps
          """)
  void otherStructuresAreRefusedByNameUnlessTheFormatIsGiven(String line, String name)
      throws IOException {
    String content = (line + "\n").repeat(3);
    assertThatThrownBy(() -> prepare(content)).hasMessageContainingAll(name, "workload.format");
    Setting workload = workload(content, "format: lines");
    assertThat(LogFiles.prepare(workload, scratch, warnings::add).queries()).isEqualTo(3);
  }
}
