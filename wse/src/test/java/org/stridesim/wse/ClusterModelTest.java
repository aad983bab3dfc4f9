package org.stridesim.wse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stridesim.lp.internal.population.Node;
import org.stridesim.lp.internal.protocol.ProtocolKind;
import org.stridesim.lp.scenario.BadInputException;

class ClusterModelTest {
  private static final String ONE_HOST =
      """
      model: search-cluster
      warmup: 20s
      workload: {queries: 150000, rate: 60/s, popularity: {zipf: 0, distinct: 1000}}
      hosts: {count: 1}
      collections: {c: {shards: 1, search: exp(10ms)}}
      """;

  private static final String BUSY =
      """
      model: search-cluster
      warmup: 0s
      workload: {queries: 3000, rate: 250/s, popularity: {zipf: 0.9, distinct: 2000}}
      hosts:
        count: 3
        cores: 2
        threads: 3
        untimed: exp(0.2ms)
        select: least-outstanding
        drift: {by: 20%, every: 1s}
        outages: [{host: 1, at: 3s, for: 2s}]
        slow: [{host: 2, at: 6s, for: 2s, factor: 2}]
      network: {latency: 1ms}
      collections:
        a: {shards: 3, replicas: 2, cache: 50, search: exp(15ms), variation: 0.5, fetch: 1ms, coordinate: 0.3ms}
        b: {shards: 2, traffic: 0.3, search: 8ms}
      """;

  @TempDir Path temp;

  private static Trial run(String yaml, String... keys) {
    return Trial.of(yaml, ProtocolKind.SEQUENTIAL, 1, 1, keys);
  }

  /** Mean response time of M/M/c, which is that of M/G/c under processor sharing. */
  private static double erlang(int servers, double offered, double service) {
    double blocking = 1;
    for (int n = 1; n <= servers; n++) {
      blocking = offered * blocking / (n + offered * blocking);
    }
    double waiting = blocking / (1 - offered / servers * (1 - blocking));
    return service * (1 + waiting / (servers - offered));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|exp(10ms)",
        "1|10ms",
        "1|lognormal(10ms, 1.5)",
        "4|exp(10ms)",
        "4|10ms",
        "8|lognormal(10ms, 1.5)"
      })
  void sharedCoresGiveErlangsMeanWhateverTheDistribution(int cores, String work) {
    Trial run =
        run(
            ONE_HOST,
            "hosts.cores=" + cores,
            "workload.rate=" + 70 * cores + "/s",
            "collections.c.search=" + work);
    assertThat(run.value("response_time"))
        .isCloseTo(erlang(cores, 0.7 * cores, 0.01), withinPercentage(4));
    assertThat(run.value("utilization")).isCloseTo(0.7, withinPercentage(1.5));
  }

  @Test
  void oneThreadServesInOrderOfArrival() {
    // Pollaczek and Khinchine for M/D/1 at 60%: 10 ms + 0.6 * 10 ms / (2 * 0.4). Sharing would give
    // 25 ms.
    Trial run = run(ONE_HOST, "hosts.threads=1", "collections.c.search=10ms");
    assertThat(run.value("response_time")).isCloseTo(0.0175, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // Coordinating 2 x 3 ms, two searches of 1 + 10 ms and two fetches of 2 ms, on one core.
        "hosts.count=1|32",
        "hosts.cores=2|19",
        "hosts={count: 1, cores: 2, speed: 2}|9.5",
        "hosts={count: 1, cores: 2, slow: {factor: 3}}|57",
        // The larger shard has 15 ms of the search.
        "hosts.cores=2;collections.c.shares=[3, 1]|24",
        // Four messages of 1 ms, to and from the other host.
        "hosts.count=2;network.latency=1ms|23",
        "hosts.cores=2;collections.c.fetching=0%|17"
      })
  void aLoneQueryTakesItsLongestPath(String keys, double millis) {
    String lone =
        "workload.queries=1;warmup=0s;collections.c={shards: 2, search: 20ms, request: 1ms, fetch:"
            + " 2ms, rows: 1000, coordinate: 3ms};";
    assertThat(run(ONE_HOST, (lone + keys).split(";", -1)).value("response_time"))
        .isCloseTo(millis / 1000, within(1e-7));
  }

  @Test
  void untimedWorkLoadsTheCoresButNotALoneQuery() {
    Trial run =
        run(
            ONE_HOST,
            "workload={queries: 3000, rate: 0.1/s, popularity: {zipf: 0, distinct: 9}}",
            "hosts={count: 1, cores: 4, untimed: 5ms}",
            "collections.c.search=10ms");
    assertThat(run.value("response_time")).isCloseTo(0.01, withinPercentage(0.1));
    assertThat(run.value("utilization") * 4 / run.value("throughput"))
        .isCloseTo(0.02, withinPercentage(1));
  }

  /** With equal popularity, a full LRU hits in proportion to its size, from the first query on. */
  @Test
  void cachesStartWarmUnlessTheyAreToBeCold() {
    String[] keys = {"workload.queries=400", "warmup=0s", "collections.c.cache=500", "caches=warm"};
    assertThat(run(ONE_HOST, keys).value("cache_hit_rate")).isCloseTo(0.5, within(0.06));
    keys[3] = "caches=cold";
    // 400 draws from 1,000 repeat 1 - (1 - exp(-0.4)) / 0.4 of the time.
    assertThat(run(ONE_HOST, keys).value("cache_hit_rate")).isCloseTo(0.176, within(0.05));
  }

  @Test
  void eachReplicaHasToMissOnce() {
    for (int replicas : List.of(1, 4)) {
      Trial run =
          run(
              ONE_HOST,
              "workload={queries: 10000, rate: 5/s, popularity: {zipf: 0, distinct: 100}}",
              "warmup=0s",
              "caches=cold",
              "hosts.count=4",
              "collections.c={shards: 1, cache: 100, search: 1ms, replicas: " + replicas + "}");
      assertThat(run.value("cache_hit_rate")).isCloseTo(1 - replicas * 100 / 1e4, within(5e-4));
    }
  }

  @Test
  void aLostHostsWorkGoesToOtherReplicasOrIsMissing() {
    String[] keys = {
      "workload.queries=2000",
      "warmup=0s",
      "hosts={count: 2, down: 1}",
      "collections.c={shards: 2, replicas: 2, search: 4ms}"
    };
    Trial spare = run(ONE_HOST, keys);
    assertThat(spare.value("partial_rate")).isZero();
    assertThat(spare.nodes()).filteredOn(node -> node.work() > 0).hasSize(1);
    keys[3] = "collections.c={shards: 2, search: 4ms}";
    assertThat(run(ONE_HOST, keys).value("partial_rate")).isEqualTo(1);
  }

  @Test
  void theHostThatIsDownIsTheOneThatHurtsMost() {
    // Host 0 has two of the six replicas. Losing it costs the others 1 each; losing its partner
    // costs it 1.5.
    Trial run =
        run(
            ONE_HOST,
            "workload.queries=3000",
            "hosts={count: 5, down: 1}",
            "collections.c={shards: 3, replicas: 2, search: 3ms}");
    assertThat(run.nodes().get(0).work() / 3).isCloseTo(1.5, withinPercentage(3));
  }

  @Test
  void aPlacementHoldsOnlyForItsOwnCounts() {
    String[] keys = {
      "workload.queries=1000",
      "collections.c={shards: 3, search: 3ms, placement: [[0, 1, 2], []]}",
      "hosts.count=2"
    };
    assertThat(run(ONE_HOST, keys).nodes()).filteredOn(node -> node.work() > 0).hasSize(1);
    keys[2] = "hosts.count=3";
    assertThat(run(ONE_HOST, keys).nodes())
        .map(Node::work)
        .allSatisfy(work -> assertThat(work).isCloseTo(1, within(1e-6)));
  }

  @Test
  void driftKeepsTheMeanWorkAndLengthensQueues() {
    Trial steady = run(ONE_HOST, "workload.queries=60000");
    Trial drifting = run(ONE_HOST, "workload.queries=60000", "hosts.drift={by: 25%, every: 1s}");
    assertThat(drifting.value("utilization"))
        .isCloseTo(steady.value("utilization"), withinPercentage(2.5));
    assertThat(drifting.value("response_time")).isGreaterThan(1.1 * steady.value("response_time"));
  }

  @Test
  void anOverloadIsReported() {
    assertThat(
            run(
                    ONE_HOST,
                    "workload={queries: 3000, rate: 130/s, popularity: {zipf: 0, distinct: 9}}")
                .warnings()
                .toString())
        .contains("no steady state");
  }

  @ParameterizedTest
  @EnumSource(names = {"CONSERVATIVE", "TIMEWARP"})
  void exactProtocolsGiveTheSequentialRun(ProtocolKind protocol) {
    Trial exact = run(BUSY);
    Trial run = Trial.of(BUSY, protocol, 3, protocol == ProtocolKind.TIMEWARP ? 0.004 : 0.001);
    assertThat(run.outcome().digest()).isEqualTo(exact.outcome().digest());
    assertThat(run.outcome().metrics()).isEqualTo(exact.outcome().metrics());
  }

  @Test
  @Tag("conformance")
  void slicesKeepTheirToleranceOrRunThroughABacklog() {
    String[] keys = {"workload.queries=90000", "hosts={count: 3, cores: 2}", "workload.rate=250/s"};
    Trial sliced = Trial.sliced(BUSY, 3, 0.05, keys);
    assertThat(sliced.warnings().toString()).doesNotContain("ran exactly");
    assertThat(sliced.errorAgainst(run(BUSY, keys))).isLessThan(0.05);
    keys = new String[] {"workload.queries=60000", "workload.rate=130/s"};
    assertThat(Trial.sliced(ONE_HOST, 3, 0.05, keys).outcome().digest())
        .isEqualTo(run(ONE_HOST, keys).outcome().digest());
  }

  @Test
  void aServersLogIsReplayedByWhenItsQueriesBegan() throws IOException {
    String line =
        "2026-03-01 10:00:%s INFO  (qtp1-1) [ x:%s] o.a.s.c.S.Request webapp=/solr path=/select"
            + " params={q=%s} hits=1 status=0 QTime=%d";
    Path log =
        Files.write(
            temp.resolve("solr.log"),
            List.of(
                line.formatted("01.001", "a", "x", 1000),
                line.formatted("03.001", "b", "y", 3000),
                line.formatted("09.001", "b", "z", 0)));
    Trial run =
        run(
            ONE_HOST,
            "warmup=0s",
            "workload={log: '" + log + "'}",
            "collections={a: {shards: 1, search: 10ms}, b: {shards: 1, search: 40ms}}");
    // The first two share the core until the shorter is done.
    assertThat(run.value("response_time")).isCloseTo((0.02 + 0.05 + 0.04) / 3, within(1e-6));
  }

  @Test
  void aTablesColumnNamesTheCollection() throws IOException {
    Path log =
        Files.write(
            temp.resolve("q.csv"),
            List.of(
                "time,collection,query",
                "2026-03-01 10:00:00.001,b,x",
                "2026-03-01 10:00:01.002,b,y",
                "2026-03-01 10:00:02.003,a,x"));
    Trial run =
        run(
            ONE_HOST,
            "warmup=0s",
            "workload={log: '" + log + "'}",
            "collections={a: {shards: 1, search: 10ms}, b: {shards: 1, search: 40ms}}");
    assertThat(run.value("response_time")).isCloseTo(0.03, within(1e-6));
    assertThat(run(ONE_HOST, "warmup=0s", "workload={log: '" + log + "'}").warnings().toString())
        .contains("the log asks 'b' and 1 more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "collections.c.replicas=2|raise hosts.count",
        "collections={}|needs a collection",
        "hosts.speed=0|must be from",
        "collections.c.placement=[[0, 0]]|name it once",
        "hosts.outages={host: 1}|hosts.outages"
      })
  void badKeysAreRefused(String key, String message) {
    assertThatThrownBy(() -> run(ONE_HOST, key))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
