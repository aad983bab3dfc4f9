package org.stridesim.wse.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.lp.Calibrator;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.Scenario;
import org.stridesim.lp.scenario.Scratch;
import org.stridesim.wse.fit.KnownCluster.Entry;

class CalibratorTest {
  private static final KnownCluster LONG = new KnownCluster(1).run(6000);
  private static final KnownCluster SHORT = new KnownCluster(2).run(1200);

  @TempDir Path temp;
  private final List<String> warnings = new ArrayList<>();
  private Path out;

  private List<Path> save(List<List<String>> logs) throws IOException {
    Path parent = Files.createTempDirectory(temp, "logs");
    List<Path> files = new ArrayList<>();
    for (List<String> lines : logs) {
      // Hosts are numbered in the order of their files' names.
      Path folder = Files.createDirectory(parent.resolve("node" + files.size()));
      files.add(Files.write(folder.resolve("server.log"), lines));
    }
    return files;
  }

  private Map<String, Object> fit(List<List<String>> logs, int hosts, int cores, double cpu)
      throws IOException {
    out = Files.createTempDirectory(temp, "fit");
    try (Scratch scratch = new Scratch()) {
      return new ClusterCalibrator()
          .fit(
              new Calibrator.Evidence(save(logs), Map.of(), hosts, cores, cpu),
              out,
              scratch,
              warnings::add)
          .facts();
    }
  }

  private Map<String, Object> fit(List<List<String>> logs) throws IOException {
    return fit(logs, 3, 4, Double.NaN);
  }

  private static double fact(Map<String, Object> facts, String collection, String name) {
    return ((Number) ((Map<?, ?>) ((Map<?, ?>) facts.get("collections")).get(collection)).get(name))
        .doubleValue();
  }

  private static void assertRecovers(
      Map<String, Object> facts, KnownCluster truth, boolean hasCoordinator) {
    assertThat(1000 * fact(facts, "shop", "search"))
        .isCloseTo(truth.searches.getAverage(), withinPercentage(5));
    assertThat(1000 * fact(facts, "shop", "fetch"))
        .isCloseTo(truth.fetches.getAverage(), withinPercentage(5));
    if (hasCoordinator) {
      assertThat(1000 * fact(facts, "shop", "coordinate"))
          .isCloseTo(truth.coordinations.getAverage(), withinPercentage(5));
    }
    assertThat(fact(facts, "shop", "shards")).isEqualTo(truth.shards);
    assertThat(fact(facts, "shop", "replicas")).isEqualTo(truth.replicas);
    assertThat(fact(facts, "shop", "hit_rate"))
        .isCloseTo((double) truth.hits / truth.searches.getCount(), within(0.03));
  }

  @ParameterizedTest
  @EnumSource
  void everyLayoutGivesTheDemandsOfABusyCluster(LogLayout layout) throws IOException {
    assertThat(LONG.cpu).isBetween(0.66, 0.76);
    Map<String, Object> facts = fit(layout.linesOf(LONG, one -> one), 3, 4, LONG.cpu);
    assertRecovers(facts, LONG, !layout.isSlowLog());
    assertThat(fact(facts, "shop", "cache")).isBetween(150.0, 270.0);
    assertThat(warnings).isEmpty();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file)).doesNotContain(LogLayout.SECRET);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2, 1, 0, 0", "2, 2, 4, 1, 200, 0.5", "4, 8, 2, 2, 0, 1", "4, 2, 6, 2, 200, 0"})
  @Tag("conformance")
  void otherClustersAndTheirUntimedWorkAreRecovered(
      int hosts, int cores, int shards, int replicas, int cache, double untimed)
      throws IOException {
    KnownCluster truth = new KnownCluster(3L * hosts + cores);
    truth.hosts = hosts;
    truth.cores = cores;
    truth.shards = shards;
    truth.replicas = replicas;
    truth.cache = cache;
    truth.untimed = untimed;
    truth.fetch = 2;
    truth.coordinate = 4;
    Map<String, Object> facts =
        fit(LogLayout.SOLR.linesOf(truth.run(4000), one -> one), hosts, cores, truth.cpu);
    assertRecovers(facts, truth, true);
    assertThat(1000 * (double) facts.get("untimed")).isCloseTo(untimed, within(0.12));
  }

  @Test
  void aSlowHostIsNotTakenForLargeShards() throws IOException {
    KnownCluster truth = new KnownCluster(6);
    truth.slownessOfFirst = 2;
    truth.load = 0.35;
    assertRecovers(fit(LogLayout.SOLR.linesOf(truth.run(3000), one -> one)), truth, false);
    assertThat(Files.readString(out.resolve(Calibrator.SCENARIO)))
        .containsPattern("slow: .\\{host: 0, factor: (1\\.9|2\\.0|2})")
        .doesNotContain("shares");
  }

  @Test
  void pausesThatTheCoresCannotHaveWorkedAreTheNetworks() throws IOException {
    KnownCluster truth = new KnownCluster(7);
    truth.latency = 2;
    truth.coordinate = 4;
    Map<String, Object> facts =
        fit(LogLayout.SOLR.linesOf(truth.run(3000), one -> one), 3, 4, truth.cpu);
    assertThat(1000 * fact(facts, "shop", "search"))
        .isCloseTo(truth.searches.getAverage(), withinPercentage(5));
    assertThat(
            Scenario.read(out.resolve(Calibrator.SCENARIO))
                .root()
                .get("network")
                .get("latency")
                .duration())
        .isCloseTo(0.002, withinPercentage(15));
  }

  @Test
  void furtherRoundsWithoutAnIdCountAsFetches() throws IOException {
    List<List<String>> logs =
        edited(LogLayout.OLD_SOLR.linesOf(SHORT, one -> one), "&ids=1,2", "&facet=true");
    assertThat(1000 * fact(fit(logs), "shop", "search"))
        .isCloseTo(SHORT.searches.getAverage(), withinPercentage(5));
    assertThat(warnings).isEmpty();
  }

  @Test
  void collectionsShareTheHosts() throws IOException {
    KnownCluster truth = new KnownCluster(4);
    truth.collections = List.of("shop", "blog");
    Map<String, Object> facts = fit(LogLayout.SOLR.linesOf(truth.run(3000), one -> one));
    double queries = fact(facts, "shop", "queries") + fact(facts, "blog", "queries");
    double search =
        Stream.of("shop", "blog")
            .mapToDouble(name -> fact(facts, name, "queries") * fact(facts, name, "search"))
            .sum();
    assertThat(queries).isEqualTo(3000);
    assertThat(1000 * search / queries).isCloseTo(truth.searches.getAverage(), withinPercentage(5));
  }

  @Test
  void rotatedJoinedAndNoisyFilesGiveTheCleanFit() throws IOException {
    List<List<String>> logs = LogLayout.SOLR.linesOf(SHORT, one -> one);
    double clean = fact(fit(logs), "shop", "search");
    List<List<String>> rotated =
        logs.stream()
            .flatMap(all -> Stream.of(all.subList(900, all.size()), all.subList(0, 900)))
            .toList();
    List<String> joined =
        new ArrayList<>(
            List.of("2026-05-04 09:00:00.000 INFO  (main) [] o.e.j.s.Server Started", ""));
    logs.forEach(joined::addAll);
    joined.add(
        "2026-05-04 10:00:01.000 INFO  (qtp1-2) [c:shop] o.a.s.c.S.Request webapp=/solr"
            + " path=/update params={} status=0 QTime=9");
    assertThat(fact(fit(rotated), "shop", "search")).isCloseTo(clean, withinPercentage(0.2));
    assertThat(fact(fit(List.of(joined)), "shop", "search"))
        .isCloseTo(clean, withinPercentage(0.2));
    assertThat(warnings).isEmpty();
  }

  @Test
  void filesThatWereRotatedAfterSummerTimeEndedGiveTheCleanFit() throws IOException {
    List<List<String>> logs = LogLayout.SOLR.linesOf(SHORT, one -> one);
    double clean = fact(fit(logs), "shop", "search");
    DateTimeFormatter form = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    ZonedDateTime start = ZonedDateTime.parse("2026-10-25T02:59:59+02:00[Europe/Berlin]");
    UnaryOperator<String> local =
        line ->
            form.format(
                    start.plus(
                        Duration.between(
                            LocalTime.of(10, 0), LocalTime.parse(line.substring(11, 23)))))
                + line.substring(23);
    List<List<String>> rotated =
        logs.stream()
            .map(lines -> lines.stream().map(local).toList())
            .flatMap(all -> Stream.of(all.subList(900, all.size()), all.subList(0, 900)))
            .toList();
    assertThat(fact(fit(rotated), "shop", "search")).isCloseTo(clean, withinPercentage(0.2));
    assertThat(warnings).singleElement().asString().contains("goes back an hour");
  }

  @Test
  void aShortHoleIsTold() throws IOException {
    fit(LogLayout.SOLR.linesOf(LONG, one -> one.query() / 1000 == 3 ? null : one));
    assertThat(warnings).anyMatch(warning -> warning.contains("pauses without a query take"));
  }

  @Test
  void aLoneServerIsItsOwnShard() throws IOException {
    KnownCluster truth = new KnownCluster(5);
    truth.hosts = 1;
    truth.shards = 1;
    truth.replicas = 1;
    truth.fetch = 1e-3;
    truth.coordinate = 1e-3;
    List<String> lines =
        LogLayout.SOLR.linesOf(truth.run(2000), one -> one.shard() < 0 ? one : null).get(0).stream()
            .map(line -> line.replaceAll("\\[c:.*?]", "[ x:shop]").replaceAll(" rid=\\S+", ""))
            .toList();
    assertThat(1000 * fact(fit(List.of(lines), 1, 4, truth.cpu), "shop", "search"))
        .isCloseTo(truth.searches.getAverage(), withinPercentage(2));
  }

  private static UnaryOperator<Entry> ahead(double millis) {
    return one ->
        one.host() != 1
            ? one
            : new Entry(
                1,
                one.collection(),
                one.shard(),
                one.isFetch(),
                one.query(),
                one.text(),
                one.start() + millis,
                one.end() + millis);
  }

  @Test
  void aSmallSkewIsCorrectedAndTold() throws IOException {
    assertRecovers(fit(LogLayout.SOLR.linesOf(LONG, ahead(40))), LONG, true);
    assertThat(warnings).singleElement().asString().contains("its clock is 40 ms ahead");
  }

  private void assertRefused(List<List<String>> logs, int hosts, double cpu, String... parts) {
    assertThatThrownBy(() -> fit(logs, hosts, 4, cpu))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  private void assertRefused(List<List<String>> logs, String... parts) {
    assertRefused(logs, 3, Double.NaN, parts);
  }

  @ParameterizedTest
  @CsvSource({"SOLR, 2000", "SOLR, 3600000", "OLD_SOLR, 300", "SLOW_TEXT, 3000"})
  @Tag("conformance")
  void clocksThatDisagreeAreRefused(LogLayout layout, double millis) {
    assertRefused(layout.linesOf(LONG, ahead(millis)), "clocks", "disagree");
  }

  @ParameterizedTest
  @EnumSource(names = {"SOLR", "SLOW_JSON"})
  void filesThatOverlapAreRefused(LogLayout layout) {
    List<List<String>> logs = new ArrayList<>(layout.linesOf(SHORT, one -> one));
    logs.add(logs.get(1).subList(500, 1500));
    assertRefused(logs, "overlap", "count twice");
  }

  @Test
  void bothLayoutsOfOneSlowLogAreRefused() {
    List<List<String>> logs = new ArrayList<>(LogLayout.SLOW_TEXT.linesOf(SHORT, one -> one));
    logs.addAll(LogLayout.SLOW_JSON.linesOf(SHORT, one -> one));
    assertRefused(logs, "another layout");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 50})
  void aThresholdIsNoticed(double millis) {
    assertRefused(
        LogLayout.SLOW_ECS.linesOf(SHORT, one -> one.end() - one.start() > millis ? one : null),
        "hides the fast requests",
        "index.search.slowlog.threshold.query.trace",
        "0ms");
  }

  @Test
  void hiddenFetchesAreTold() throws IOException {
    assertThat(
            fact(
                fit(LogLayout.SLOW_TEXT.linesOf(SHORT, one -> one.isFetch() ? null : one)),
                "shop",
                "fetch"))
        .isZero();
    assertThat(warnings).singleElement().asString().contains("threshold.fetch.trace");
  }

  @Test
  void logsThatCannotCarryAFitAreRefused() {
    List<List<String>> logs = LogLayout.SOLR.linesOf(SHORT, one -> one);
    assertRefused(logs.subList(0, 2), "2 servers, but --hosts is 3");
    assertRefused(logs.subList(0, 2), 2, Double.NaN, "lack some of their lines");
    assertRefused(logs, 3, 0.2, "--cpu: is 20%");
    assertRefused(
        LogLayout.SOLR.linesOf(SHORT, one -> one.query() < 90 ? one : null),
        "90 whole queries, too few");
    assertRefused(List.of(List.of("red shoes", "blue shoes")), "has no timings");
    assertRefused(edited(logs, " QTime=\\d+", ""), "server.log:1: the search has no QTime");
    assertRefused(edited(logs, "QTime=\\d+", "QTime=0"), "no timings");
    assertRefused(edited(logs, "\\.\\d{3} INFO", " INFO"), "whole seconds");
    assertRefused(
        edited(logs, "o.a.s.c.S.Request", "o.a.s.c.S.SlowRequest slow:"),
        "slowQueryThresholdMillis");
  }

  private static List<List<String>> edited(
      List<List<String>> logs, String regex, String replacement) {
    return logs.stream()
        .map(lines -> lines.stream().map(line -> line.replaceAll(regex, replacement)).toList())
        .toList();
  }
}
