package org.stridesim.wse.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones, summer time and stray dates, mostly in logs with a query every two minutes. */
class ClocksTest {
  private static final String AUTUMN = "2024-10-27T02:00+02:00[Europe/Berlin]";
  private static final String SOLR = "%s INFO  (q) path=/select params={q=a} hits=1 status=0";
  private static final List<String> LAYOUTS =
      List.of(
          SOLR,
          "%s,a",
          "{\"ts\": \"%s\", \"q\": \"a\"}",
          "h - - [%s] \"GET /?q=a HTTP/1.1\" 200 2");
  private static final List<Double> STEADY =
      IntStream.range(0, 60).mapToObj(i -> 120.0 * i).toList();

  @TempDir Path folder;

  private static String log(String layout, String start, int queries, String zone) {
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS" + zone, Locale.US);
    return Replay.lines(
        queries,
        i -> layout.formatted(form.format(ZonedDateTime.parse(start).plusMinutes(2L * i))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"XXX", " XXX", " XX", " X", " O", " z", " VV", " XX z", "' UTC'XXX"})
  void aZoneCountsInEveryFormat(String zone) throws IOException {
    for (String layout : LAYOUTS) {
      for (String start : List.of(AUTUMN, "2024-11-03T01:00-05:00[America/Chicago]")) {
        Replay replay = Replay.of(folder, log(layout, start, 60, zone));
        assertThat(replay.times()).as(layout).isEqualTo(STEADY);
        assertThat(replay.warnings()).as(layout).isEmpty();
      }
    }
  }

  @Test
  void aNameOfSeveralZonesIsRefusedBesideAnother() {
    assertThatThrownBy(
            () -> Replay.of(folder, "2024-05-14 09:00:00 CST,a\n2024-05-14 09:00:00 UTC,b\n"))
        .hasMessageContainingAll("called CST", "offset");
  }

  @ParameterizedTest
  @ValueSource(strings = {AUTUMN, "2024-03-31T01:00+01:00[Europe/Berlin]"})
  void summerTimeIsTakenOutOfLocalTimes(String start) throws IOException {
    for (String layout : LAYOUTS) {
      Replay replay = Replay.of(folder, log(layout, start, 60, ""));
      assertThat(replay.times()).isEqualTo(STEADY);
      assertThat(replay.warnings()).singleElement().asString().contains("0.log:31: the clock");
    }
  }

  @Test
  void aChangeOfTheClockAlsoMovesFilesThatWereReadBeforeIt() throws IOException {
    String later = log(SOLR, "2024-10-27T03:00+01:00[Europe/Berlin]", 10, "");
    assertThat(Replay.of(folder, later, log(SOLR, AUTUMN, 60, "")).span()).isEqualTo(120 * 69);
  }

  /** Four hours around the change, which comes after 60 rows, cut into files before these rows. */
  @ParameterizedTest
  @ValueSource(strings = {"70", "60", "45,75", "45,63,74,86", "30,60,90", "15,30,45,60,75,90,105"})
  void summerTimeIsTakenOutWhereverALogIsRotated(String cuts) throws IOException {
    List<Integer> ends =
        Stream.of(("0," + cuts + ",120").split(",", -1)).map(Integer::valueOf).toList();
    for (String start :
        List.of("2024-10-27T01:00+02:00[Europe/Berlin]", "2024-03-31T00:00+01:00[Europe/Berlin]")) {
      List<String> rows = log(SOLR, start, 120, "").lines().toList();
      List<String> files = new ArrayList<>();
      for (int i = 1; i < ends.size(); i++) {
        files.add(String.join("\n", rows.subList(ends.get(i - 1), ends.get(i))));
      }
      for (int order = 0; order < 2; order++) {
        Replay replay = Replay.of(folder, files.toArray(String[]::new));
        assertThat(replay.times())
            .as(start)
            .isEqualTo(IntStream.range(0, 120).mapToObj(i -> 120.0 * i).toList());
        assertThat(replay.warnings()).singleElement().asString().contains("the clock goes");
        Collections.reverse(files);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "0, 5"})
  void twoServersHourlyFilesInUtcAreNoChangeOfTheClock(int from, int hours) throws IOException {
    String[] files = new String[2 * hours];
    for (int i = 0; i < files.length; i++) {
      files[i] = log(SOLR, "2024-10-27T0%d:0%dZ".formatted(from + i % hours, i / hours), 30, "");
    }
    Replay replay = Replay.of(folder, files);
    assertThat(replay.span()).isEqualTo(3600 * hours - 60);
    assertThat(replay.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-05-14T12:00:00.123456789Z %s",
        "2024-05-14T12:00:00+0000 host solr[812]: %s",
        "{\"log\":\"%s\\n\",\"time\":\"2024-05-14T12:00:00Z\"}",
        "{\"__REALTIME_TIMESTAMP\":\"1715688000000000\",\"MESSAGE\":\"%s\"}"
      })
  void solrsOwnTimeCountsInACollectedLog(String wrapping) throws IOException {
    Replay replay = Replay.of(folder, log(wrapping.formatted(SOLR), "2024-05-14T09:00Z", 60, ""));
    assertThat(replay.times()).isEqualTo(STEADY);
    assertThat(replay.warnings()).isEmpty();
  }

  @Test
  void aPrefixBeforeJsonLinesIsNamed() {
    String prefixed = log("web-1 | {\"ts\": \"%s\", \"q\": \"a\"}", "2024-05-14T09:00Z", 60, "");
    assertThatThrownBy(() -> Replay.of(folder, prefixed)).hasMessageContaining("behind a prefix");
  }

  @Test
  void zerosBeforeALogAreSkipped() throws IOException {
    String zeros = "\0".repeat(10_001);
    assertThat(Replay.of(folder, zeros + log(SOLR, "2024-05-14T09:00Z", 60, "")).times())
        .isEqualTo(STEADY);
    assertThatThrownBy(() -> Replay.of(folder, zeros)).hasMessageContaining("a binary file");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 40_000})
  void filesThatOverlapGetAWarning(int rows) throws IOException {
    IntFunction<String> from =
        first -> Replay.lines(rows, i -> (1_700_000_000 + first + i) + ".5,q" + (first + i) % 50);
    assertThat(Replay.of(folder, from.apply(0), from.apply(rows)).warnings()).isEmpty();
    assertThat(Replay.of(folder, from.apply(rows / 2), from.apply(0)).warnings())
        .singleElement()
        .asString()
        .containsPattern("1.log:\\d+: the queries here repeat those at .*0.log:\\d+");
  }

  @Test
  void anyOtherStepBackInAServersLogGetsAWarning() throws IOException {
    String hour = log(SOLR, "2024-05-14T09:00Z", 30, "");
    String other = log(SOLR, "2024-05-14T09:01Z", 30, "");
    Replay replay = Replay.of(folder, hour + other);
    assertThat(replay.span()).isEqualTo(59 * 60);
    assertThat(replay.warnings()).singleElement().asString().contains("0.log:31:", "by 57 min");
    assertThat(Replay.of(folder, hour, other).warnings()).isEmpty();
    String requests = log("%s,/?q=a", "2024-05-14T09:00Z", 30, "");
    requests += log("%s,/?q=a", "2024-05-14T09:01Z", 30, "");
    assertThat(Replay.of(folder, "time,url\n" + requests).warnings())
        .singleElement()
        .asString()
        .contains("0.log:32:", "by 57 min");
  }

  @ParameterizedTest
  @CsvSource({
    "30, 1970-01-01 00:00:00",
    "0, 1970-01-01 01:00:00",
    "60, 9999-12-31 23:59:59",
    "30, 2024-05-15 09:30:00",
    "30, 0001-01-01 00:00:00;1970-01-01 00:00:00;1970-01-01 00:00:00",
    "30, 1970-01-01 00:00:00;2038-01-19 03:14:07"
  })
  void strayTimesAreSkippedAndNamed(int before, String strays) throws IOException {
    List<String> rows = log("%s,a", "2024-05-14T09:00Z", 60, "").lines().toList();
    String log =
        Replay.lines(before, rows::get)
            + strays.replace(";", ",b\n")
            + ",b\n"
            + Replay.lines(60 - before, i -> rows.get(before + i));
    Replay replay = Replay.of(folder, log);
    assertThat(replay.times()).isEqualTo(STEADY);
    assertThat(replay.warnings().get(0))
        .contains("0.log:" + (before + 1) + ":", "Skipped as stray");
    int all = (int) log.lines().count();
    assertThat(Replay.of(folder, "rate: 1/s", 1, log).keys()).hasSize(all);
    assertThat(Replay.of(folder, "rules: 1", 1, log).keys()).hasSize(all);
  }

  @Test
  void aPauseThatMayBeTrueIsKept() throws IOException {
    String day = log("%s,a", "2024-05-14T09:00Z", 60, "");
    Replay last = Replay.of(folder, day + "2024-05-15 09:00:00,b\n");
    assertThat(last.span()).isEqualTo(86_400);
    assertThat(last.warnings()).singleElement().asString().contains("0.log:61:", "averaged");
    assertThat(Replay.of(folder, day + log("%s,a", "2024-05-15T09:00Z", 60, "")).warnings())
        .isEmpty();
    Replay years = Replay.of(folder, day + log("%s,a", "1970-01-01T00:00Z", 60, ""));
    assertThat(years.keys()).hasSize(120);
    assertThat(years.warnings()).singleElement().asString().contains("no query comes", "0.log:61");
  }
}
