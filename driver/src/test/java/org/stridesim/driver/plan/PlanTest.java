package org.stridesim.driver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.cli.Cli;

@Tag("conformance")
class PlanTest {
  /** Only the index takes time, so this is an M/M/c queue with c = index.cores. */
  private static final String QUEUE =
      """
      model: search
      workload: {queries: 20000, rate: 4/s, popularity: {zipf: 0, distinct: 1}}
      front: {replicas: 1, route: 0, merge: 0}
      cache: {partitions: 1, replicas: 1, entries: 0, lookup: 0}
      index: {partitions: 1, replicas: 1, service: exp(1s), select: random}
      network: {latency: 0}
      """;

  /** One server is offered the work of 20. */
  private static final String SWAMPED =
      """
      model: queueing
      duration: 300s
      nodes:
        in: {type: source, arrivals: 20/s, to: cpu}
        cpu: {discipline: ps, service: exp(1s), to: out}
        out: {type: sink}
      """;

  /** Users who think for 5 s between requests of 200 ms. */
  private static final String CLOSED =
      """
      model: queueing
      duration: 20000s
      classes: {users: {population: 10, reference: think}}
      nodes:
        think: {type: delay, service: exp(5s), to: cpu}
        cpu: {service: exp(200ms), to: think}
      """;

  @TempDir Path temp;

  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(temp.resolve("queue.yaml"), QUEUE);
  }

  @Test
  void itFindsErlangsNumberOfServers() {
    // Erlang C gives mean responses of 1.554, 1.142 and 1.045 s with 5, 6 and 7 servers.
    JsonNode plan = plan("--slo mean<1.1s --vary index.cores").json();

    assertThat(plan.at("/answer/index.cores").asInt()).isEqualTo(7);
    assertThat(plan.get("candidates").size()).isLessThan(8);
  }

  @Test
  void itFindsTheReplicasOfATwoWayForkJoin() {
    // Nelson and Tantawi's mean, (12 - rho) / 8 / (1 - rho), is exact for M/M/1 queues that share
    // their arrivals: 7 s for one replica at 0.8/s. With two, each queue alone has 1.67 s.
    String forkJoin = "--set index.partitions=2 --set workload.rate=0.8/s --vary index.replicas ";

    assertThat(plan(forkJoin + "--slo mean<8s").json().get("nodes").asInt()).isEqualTo(2);
    assertThat(plan(forkJoin + "--slo mean<6s").json().get("nodes").asInt()).isEqualTo(4);
  }

  @Test
  void nodesThatAreDownAreBoughtOnTop() {
    // Random selection makes n M/M/1 queues, with a mean of 1 / (1 - 4 / n): 2.33 s at 7, 2 s at 8.
    JsonNode plan = plan("--slo mean<2.17s --down 2 --price index=5,front=1,cache=1").json();

    assertThat(plan.get("answer").toString())
        .isEqualTo("{\"front.replicas\":3,\"cache.replicas\":3,\"index.replicas\":10}");
    assertThat(plan.get("cost").asDouble()).isEqualTo(56);
  }

  @Test
  void nodesThatTheScenarioHasDownStayDown() {
    // As above, eight must be up.
    JsonNode plan =
        plan("--slo mean<2.17s --set index.replicas=4 --set index.down=2 --down 1 --vary"
                + " index.replicas")
            .json();

    assertThat(plan.at("/answer/index.replicas").asInt()).isEqualTo(8 + 2 + 1);
  }

  @Test
  void aLimitOnUtilizationTellsOfTheSurvivorsLoad() {
    // The work of 4 is 57% of 7 nodes, and 80% of the 5 that are up; the busiest is a little above.
    JsonNode plan = plan("--slo utilization@index<60% --down 2 --vary index.replicas").json();

    assertThat(plan.at("/answer/index.replicas").asInt()).isEqualTo(7);
    assertThat(plan.get("warnings").toString()).containsPattern("busiest is at about 8[0-3]%");
    assertThat(plan("--slo utilization@index<60% --vary index.replicas").json().get("warnings"))
        .isEmpty();
  }

  @Test
  void anAnswerThatDropsJobsSaysSo() throws IOException {
    // With room for one job, Erlang's loss formula drops 20 of 21.
    Files.writeString(temp.resolve("queue.yaml"), SWAMPED.replace("discipline: ps", "capacity: 1"));

    assertThat(plan("--slo mean<2s").json().get("warnings").toString())
        .containsPattern("9[45]\\.?\\d?% of jobs are dropped");
    assertThat(plan("--slo mean<2s,drop_rate<20/s").json().get("warnings")).isEmpty();
    JsonNode highest = plan("--slo mean<2s --max-rate").json();
    assertThat(highest.get("notes").toString()).contains("no true limit");
    assertThat(highest.get("rate").asDouble()).isEqualTo(40);
  }

  @Test
  void theHighestRateOfMm1IsJustUnderTheKnownOne() {
    // The mean is 1 / (1 - rate), so 2 s allows 0.5/s.
    JsonNode plan = plan("--slo mean<2s --max-rate --replications 8").json();

    assertThat(plan.get("rate").asDouble()).isBetween(0.47, 0.5);
  }

  @Test
  void itSaysWhenServiceAloneTakesTooLong() {
    // The p99 of the service time is ln 100 = 4.6 s.
    JsonNode plan = plan("--slo p99<4s --vary index.cores").json();

    assertThat(plan.get("feasible").asBoolean()).isFalse();
    assertThat(plan.get("reason").asText()).contains("service times");
  }

  @Test
  void itNamesABottleneckThatIsNotVaried() {
    JsonNode plan = plan("--slo p99<9s --vary index.cores --set front.merge=1s").json();

    assertThat(plan.get("reason").asText()).contains("service 'front' is loaded");
  }

  @Test
  void aBadObjectiveIsRefusedWithItsMend() {
    assertThat(plan("--slo p99<250").err()).contains("unit of time");
    assertThat(plan("--slo p90<1s").err()).contains("p95");
    assertThat(plan("--slo latency<1s").err()).contains("response_time_p99");
    assertThat(plan("--slo throughput>99%").err()).contains("write a rate");
    assertThat(plan("--slo utilization<0.5/s").err()).contains("is a fraction");
    assertThat(plan("--slo p99").status()).isEqualTo(2);
  }

  @Test
  void onConfigurationATheAnswerHoldsInALongRunAndOneReplicaFewerDoesNot() {
    Path scenario = Cli.example("config-a.yaml");
    JsonNode plan =
        Cli.json("plan", scenario, temp, "--slo p99<250ms --vary index.replicas").json();
    int replicas = plan.at("/answer/index.replicas").asInt();
    String longRun = "--seed 1001 --set workload.queries=1500000 --set index.replicas=";

    assertThat(Cli.metric(Cli.run(scenario, temp, longRun + replicas), "response_time_p99"))
        .isLessThan(0.25);
    assertThat(Cli.metric(Cli.run(scenario, temp, longRun + (replicas - 1)), "response_time_p99"))
        .isGreaterThan(0.25);
  }

  @Test
  void fewerFrontNodesCanSaveIndexReplicas() {
    // One front node makes each of 5 replicas an E5/M/1 queue at 80%, with a mean of 3.14 s. Many
    // make it nearly M/M/1, with 5 s. Four replicas are overloaded.
    JsonNode plan =
        plan("--slo mean<3.7s --set index.select=round-robin --set front.replicas=64"
                + " --price index=100,front=1,cache=1")
            .json();

    assertThat(plan.get("answer").toString())
        .isEqualTo("{\"front.replicas\":1,\"cache.replicas\":1,\"index.replicas\":5}");
  }

  @Test
  void aLimitOnEveryUtilizationLeavesOutDelays() throws IOException {
    // Five jobs are at the delay on average. The queue has a load of 2, so 3 servers are 67% busy.
    Path network =
        Files.writeString(
            temp.resolve("network.yaml"),
            """
            model: queueing
            samples: 20000
            nodes:
              in: {type: source, arrivals: 1/s, to: link}
              link: {type: delay, service: 5s, to: cpu}
              cpu: {servers: 4, service: exp(2s), to: out}
              out: {type: sink}
            """);
    JsonNode plan = Cli.json("plan", network, temp, "--slo utilization<75%").json();

    assertThat(plan.at("/answer/nodes.cpu.servers").asInt()).isEqualTo(3);
  }

  @Test
  void aSwampedSharedQueueIsSizedByTheUtilizationLaw() throws IOException {
    // 20 / 25 is 80%, and 20 / 24 is 83.3%.
    JsonNode plan = plan(SWAMPED, "--slo utilization<82% --set duration=2000s").json();

    assertThat(plan.at("/answer/nodes.cpu.servers").asInt()).isEqualTo(25);
  }

  @Test
  void anUnstableSharedQueueMeetsNoObjective() throws IOException {
    JsonNode plan = plan(SWAMPED, "--slo throughput>5/s --vary nodes.cpu.servers=8..16").json();

    assertThat(plan.get("feasible").asBoolean()).isFalse();
    assertThat(plan.get("candidates").findValuesAsText("verdict")).containsOnly("overloaded");
  }

  @Test
  void aSaturatedClosedNetworkIsSizedByTheUtilizationLaw() throws IOException {
    // 260 users who seldom wait keep 260 * 0.2 / 5.2 = 10 servers busy: 50% of 20, and 52.6% of 19.
    String options =
        "--slo utilization<51.5% --set classes.users.population=260 --set duration=1000s";

    assertThat(plan(CLOSED, options).json().at("/answer/nodes.cpu.servers").asInt()).isEqualTo(20);
  }

  @Test
  void aLimitOnEveryUtilizationLeavesOutJoins() throws IOException {
    // Some task nearly always waits at the join. The queue has a load of 2, so 3 servers are 67%
    // busy.
    String network =
        """
        model: queueing
        samples: 20000
        nodes:
          in: {type: source, arrivals: 1/s, to: split}
          split: {type: fork, to: [link, cpu]}
          link: {type: delay, service: 20s, to: both}
          cpu: {servers: 4, service: exp(2s), to: both}
          both: {type: join, to: out}
          out: {type: sink}
        """;
    JsonNode plan = plan(network, "--slo utilization<75%").json();

    assertThat(plan.at("/answer/nodes.cpu.servers").asInt()).isEqualTo(3);
  }

  @Test
  void theHighestRateScalesSourcesThatGiveTheirGapsAsDistributions() throws IOException {
    // Four streams of 0.05/s keep the server 20% busy, so 60% allows three times as much.
    String network =
        """
        model: queueing
        samples: 20000
        classes: {a: {}, b: {}}
        nodes:
          plain: {type: source, to: cpu, classes: {a: {arrivals: 0.05/s}}}
          mixed: {type: source, arrivals: "erlang(40s, 2)", speed: 2, to: cpu, classes: {b: {arrivals: 0.025/s}}}
          timer: {type: source, to: cpu, classes: {b: {arrivals: 20s}}}
          cpu: {service: 1s, to: out}
          out: {type: sink}
        """;
    JsonNode plan = plan(network, "--slo utilization<60% --max-rate --replications 8").json();

    assertThat(plan.get("scale").asDouble()).isBetween(2.9, 3.0);
  }

  @Test
  void theLargestPopulationIsThatOfMeanValueAnalysis() throws IOException {
    // MVA gives 0.706 s at the queue with 23 users, and 0.769 s with 24.
    String options = "--slo response_time@cpu<0.74s --max-rate --vary classes.users.population";

    assertThat(plan(CLOSED, options).json().at("/answer/classes.users.population").asInt())
        .isEqualTo(23);
  }

  @Test
  void aLimitOnEveryStationIsOnAllItsClassesTogether() throws IOException {
    JsonNode plan = plan(CLOSED, "--slo queue_time<1s --set duration=500s").json();

    assertThat(plan.at("/candidates/0/metrics").findValues("class"))
        .isNotEmpty()
        .allMatch(JsonNode::isNull);
  }

  @Test
  void coresAndPartitionsAreNotNodesThatCanBeDown() {
    for (String key : List.of("index.cores", "index.partitions")) {
      Cli refused = plan("--slo mean<2s --down 1 --vary " + key);

      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("vary the replicas");
    }
  }

  @Test
  void aCountInAnotherFileIsRefusedWithItsMend() {
    String options = "--slo waiting_time<1min --vary topology.clusters.0.hosts.0.count";

    assertThat(Cli.json("plan", Cli.example("datacenter.yaml"), temp, options).err())
        .contains("not in a file that it names");
  }

  @Test
  void aLongPlanSaysWhatToExpectAndHowToNarrowIt() {
    // A run has 3 million events. The ranges leave one candidate, so that the test is short.
    Cli slow =
        plan(
            "--slo mean<9s --set workload.queries=12000 --set index.partitions=128 --set"
                + " workload.rate=0.1/s --vary front.replicas=1..1 --vary index.replicas=1..1"
                + " --vary cache.replicas=1..1");

    assertThat(slow.err())
        .contains(
            "likely to need",
            "--vary index.replicas,",
            "index.replicas=1 cache.replicas=1: meets after 4 runs");
    assertThat(plan("--slo mean<2s --vary index.cores").err()).doesNotContain("likely to need");
  }

  private Cli plan(String scenario, String options) throws IOException {
    return Cli.json("plan", Files.writeString(temp.resolve("own.yaml"), scenario), temp, options);
  }

  private Cli plan(String options) {
    return Cli.json("plan", temp.resolve("queue.yaml"), temp, options);
  }

  @Test
  void aCountThatTheWorkFallsWithIsRefused() throws IOException {
    Cli shards = plan("--slo mean<2s --vary index.partitions");

    assertThat(shards.status()).isEqualTo(2);
    assertThat(shards.err()).contains("does not grow as shards get fewer", "--set index.service");
    assertThat(plan("--slo mean<2s --vary workload.queries").err()).contains("counts work");
    assertThat(plan(CLOSED, "--slo mean<2s --vary classes.users.population").err())
        .contains("counts work", "--max-rate");
    assertThat(plan("--slo mean<2s --partitions 2 --vary engine.partitions").err())
        .contains("sizes nothing");
    assertThat(plan("--slo mean<2s --max-rate --vary index.partitions").err())
        .contains("raises the load");
  }
}
