package org.stridesim.wse.log.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stridesim.wse.log.LoggedQuery.query;
import static org.stridesim.wse.log.LoggedQuery.rest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.wse.log.LogFiles;
import org.stridesim.wse.log.LoggedQuery;

class FormatsTest {

  /** What most logs here hold: the third query comes a day and a second after the first. */
  private static final List<LoggedQuery> THREE =
      List.of(query(0, "a, b"), query(1, "\"café\" c"), query(86_401, "a, b"));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  private List<LoggedQuery> replay(String workload) {
    try (Scratch scratch = new Scratch()) {
      Scenario scenario = Scenario.parse(workload, folder.resolve("s.yaml"));
      return rest(LogFiles.prepare(scenario.root(), scratch, warnings::add).cursor());
    }
  }

  private List<LoggedQuery> read(String content, String keys) throws IOException {
    write("q.log", content);
    return replay("log: q.log\n" + keys);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Apache: out of order, with a query in a referrer, a longer name and a request that is
        // none.
        """
        ::1 - - [01/Mar/2024:10:00:01 +0100] "GET /s?faq=x&q=%22caf%C3%A9%22+c HTTP/1.1" 200 2 "-" "x"
        ::1 - - [01/Mar/2024:09:00:00 +0000] "GET /s?q=a%2C+b&n=1 HTTP/1.1" 200 2 "http://h/?q=z" "x"
        ::1 - - [01/Mar/2024:09:00:00 +0000] "GET /logo.png HTTP/1.1" 200 2 "http://h/?q=z" "x"
        ::1 - - [01/Mar/2024:09:00:00 +0000] "-" 408 0 "-" "-"
        ::1 - - [02/Mar/2024:09:00:01 +0000] "GET /s?q=A,%20B HTTP/2.0" 200 2
        """,
        // nginx through syslog, with its escapes and a browser that sends Latin-1.
        """
        web nginx[7] h - - [2024-03-01T09:00:00+00:00] "GET /?q=a,+b HTTP/1.1" 200 2
        web nginx[7] h - - [2024-03-01T09:00:01+00:00] "GET /?q=\\x22caf%E9\\x22+c HTTP/1.1" 200 2
        web nginx[7] h - - [2024-03-02T09:00:01+00:00] "GET /?q=a,+b HTTP/1.1" 200 2
        """,
        // Solr, with a shard's part, a ping, a slow request's second entry and a stack trace.
        """
        2024-03-01 09:00:00.000 INFO (q) [c:x] o.a.s.c.S.Request webapp=/solr path=/select params={facet.field={!ex=t}k&q=a,+b} hits=0 status=0 QTime=6
        2024-03-01 09:00:00.001 INFO path=/select params={q=a,+b&isShard=true} hits=0 status=0 QTime=1
        2024-03-01 09:00:00.002 WARN o.a.s.c.S.SlowRequest slow: path=/select params={q=a,+b} status=0 QTime=6
        2024-03-01 09:00:00.003 INFO path=/admin/ping params={q=ping} status=0 QTime=0
        \tat org.apache.solr.Thing.run(Thing.java:1)
        2024-03-01 09:00:01.000 INFO path=/select params={q="café"+c&hl.simple.post=}} hits=0 status=0 QTime=6
        Mar 2, 2024 9:00:01 AM org.apache.solr.core.SolrCore execute
        INFO: [] webapp=/solr path=/select params={q=a,+b} hits=0 status=0 QTime=6
        """,
        """
        {"@timestamp": "2024-03-01T09:00:00Z", "search": {"query": "a, b", "tags": [{"q": 1}]}}
        {"@timestamp": "2024-03-01T09:00:00Z", "event": "click"}
        {"search": {"query": "\\"cafe\\u0301\\" c"}, "@timestamp": 1709283601}
        {"@timestamp": "2024-03-02T09:00:01Z", "search": {"query": "a, b"}}
        """,
        """
        {"time_local": "01/Mar/2024:09:00:00 +0000", "request": "GET /?q=a,+b HTTP/1.1"}
        {"time_local": "01/Mar/2024:09:00:01 +0000", "request": "GET /?q=%22caf%C3%A9%22+c HTTP/1.1"}
        {"time_local": "02/Mar/2024:09:00:01 +0000", "request": "GET /?q=a,+b HTTP/1.1"}
        """,
        // CSV with a line break in a field, an empty row and its header again.
        """
        hits,Search Term,Timestamp
        1,"a,
        b",2024-03-01T09:00:00Z
        ,,
        hits,Search Term,Timestamp
        2, ""\"café"" c", 2024-03-01T09:00:01Z
        3,"a, b",2024-03-02T09:00:01Z
        """,
        // The day comes first, which only the last row shows.
        """
        Date;Time;Query
        12.03.2024;9:00:00;a, b
        12/03/2024;9:00:01;"café" c
        13/03/2024;9:00:01;a, b
        """,
        // Excite and AOL as spreadsheets save them.
        "7A\t10301090000\t\"a, b\"\n"
            + "7A\t10301090001\t\"\"\"café\"\" c\"\n"
            + "7B\t10302090001\t\"a, b\"\n",
        "7A,970301090000,\"a, b\"\n7A,970301090001,\"\"\"café\"\" c\"\n7B,970302090001,\"a, b\"\n",
        """
        AnonID,Query,QueryTime,ItemRank,ClickURL
        1,"a, b",3/12/2006 9:00:00,1,http://x
        1,"a, b",3/12/2006 9:00:00,2,http://y
        1,""\"café"" c",3/12/2006 9:00:01,,
        1,"a, b",3/13/2006 9:00:01,,
        """,
        "1709283600\ta, b\n1709283601\t\"café\" c\n1709370001\ta, b\n"
      })
  void everyFormatGivesTheSameQueries(String content) throws IOException {
    assertThat(read(content, "")).isEqualTo(THREE);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSearchersOwnQuotesStayInAnExciteLog() throws IOException {
    assertThat(read("u1\t970301090000\t\"a b\"\nu1\t970301090001\tquery\n", ""))
        .containsExactly(query(0, "\"a b\""), query(1, "query"));
  }

  @Test
  void columnsParametersAndUnitsCanBeNamed() throws IOException {
    assertThat(
            read(
                "at,query,typed\n500,x,a\n0,x,b\n",
                "columns: {query: typed, time: at}\ntimes: milliseconds"))
        .containsExactly(query(0, "b"), query(0.5, "a"));
    assertThat(read("x,a,2\nx,b,1\n", "columns: {query: 2, time: 3}\ntimes: seconds"))
        .containsExactly(query(0, "b"), query(1, "a"));
    assertThat(read("n,path\n1,/?s=a\n2,/\n", "columns: {query: path}\nparameter: s"))
        .containsExactly(query(0, "a"));
    String access = "h - - [01/Mar/2024:09:00:00 +0000] \"GET /?s=a HTTP/1.1\" 200 2\n";
    assertThat(read(access, "parameter: s")).containsExactly(query(0, "a"));
    assertThatThrownBy(() -> read(access, "")).hasMessageContaining("workload.parameter");
    assertThatThrownBy(() -> read("a,b\n1,2\n", "columns: {query: c}"))
        .hasMessageContainingAll("'a,b'", "lacks the column 'c'");
  }

  @Test
  void datesThatReadBothWaysAreRefusedUntilTheOrderIsGiven() throws IOException {
    String content = "time,query\n01/02/2024 0:00:00,a\n02/02/2024 0:00:00,b\n";
    assertThatThrownBy(() -> read(content, ""))
        .hasMessageContainingAll("'01/02/2024 0:00:00'", "workload.times");
    assertThat(read(content, "times: day-first").get(1).time()).isEqualTo(86_400);
    assertThat(read(content, "times: month-first").get(1).time()).isEqualTo(31 * 86_400);
  }

  @Test
  void timesThatASpreadsheetRoundedAreRefused() {
    assertThatThrownBy(() -> read("7A\t9.70916E+11\ta\n".repeat(5), ""))
        .hasMessageContainingAll("q.log:1:", "spreadsheet has rounded");
  }

  @Test
  void anOpenQuoteCostsOneLineAndATitleNone() throws IOException {
    assertThat(read("Searches\n\nn,query\n1,\"a\n2,b\n3,\"c\"\n4,d\n", ""))
        .containsExactly(query(0, "b"), query(0, "c"), query(0, "d"));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("q.log:4: a quote", "1 of 4 lines");
    assertThat(warnings.get(1)).contains("2 lines above the header");
  }

  @Test
  void aListMayHaveAHeadingAndQueriesThatLookLikeOne() throws IOException {
    assertThat(read("Query\na\nb\n", "")).containsExactly(query(0, "a"), query(0, "b"));
    assertThat(read("a\nsearch, rescue\nb\nc\n", "")).hasSize(4);
    assertThat(read("a\nb\nc\nsearch, rescue\n", "")).hasSize(4);
    assertThat(read("Search,all\nn,hits,query\n1,2,a\n2,2,b\n", "")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"logs", "logs/*", "'logs/**/*.csv'", "[logs/day=1, logs/b.csv]"})
  void theFilesOfAFolderPatternOrListAreOneLog(String log) throws IOException {
    write("logs/b.csv", "ts,q\n1709370001,\"a, b\"\n1709283600,\"a, b\"\n");
    write("logs/day=1/a.csv", "q;ts\n\"café\" c;1709283601\n");
    write("logs/empty.csv", "");
    write("logs/_SUCCESS", "done");
    write("logs/.b.csv.crc", "crc");
    assertThat(replay("log: " + log)).isEqualTo(THREE);
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfItsLine() throws IOException {
    Files.write(folder.resolve("q.log"), new byte[] {(byte) 0xC3, (byte) 0xA9, 't', (byte) 0xE9});
    assertThat(replay("log: q.log")).containsExactly(query(0, "été"));
    assertThat(warnings).singleElement().asString().contains("q.log:1: not valid UTF-8");
  }

  // A reader of quadratic cost would take hours over each of the next three.

  @Test
  void aHugeCellIsNoColumnsName() throws IOException {
    assertThat(read("query," + "İ".repeat(400_000) + "\na,1\n", "")).containsExactly(query(0, "a"));
  }

  @Test
  void aLineOfBracketsIsOneMalformedLine() throws IOException {
    String good = "h - - [01/Mar/2024:09:00:00 +0000] \"GET /?q=a HTTP/1.1\" 200 2\n";
    assertThat(read(good + good + "[" + "] ".repeat(500_000), "")).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("q.log:3: expected a [time]");
  }

  @Test
  void aWideOrLongNamedJsonObjectCostsOnlyItsOwnLine() throws IOException {
    StringBuilder fields = new StringBuilder("\"q\":\"a\"");
    for (int i = 0; i < 40_000; i++) {
      fields.append(",\"" + i + "\":1");
    }
    String wide = "{" + fields + ",\"" + "n".repeat(200_000) + "\":{" + fields + "}}\n";
    assertThat(read(wide + "{\"q\":\"a\"}\n".repeat(50_000), "")).hasSize(50_001);
  }

  @Test
  void queriesInAnotherCodePageStillRepeatAndGetAWarning() throws IOException {
    Files.writeString(folder.resolve("q.log"), "検索\n東京\n検索\n", Charset.forName("Shift_JIS"));
    List<LoggedQuery> queries = replay("log: q.log");
    assertThat(queries.get(0)).isEqualTo(queries.get(2)).isNotEqualTo(queries.get(1));
    assertThat(warnings).singleElement().asString().contains("convert the file to UTF-8");
  }

  @Test
  void aStrayFileInAFolderIsNamed() throws IOException {
    write("logs/a.csv", "ts,q\n1709370001,a\n");
    write("logs/notes.txt", "Exported on Monday\n");
    assertThatThrownBy(() -> replay("log: logs")).hasMessageContainingAll("notes.txt", "pattern");
    assertThatThrownBy(() -> replay("log: logs/*.gz")).hasMessageContaining("no file there");
  }
}
