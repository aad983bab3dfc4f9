package org.stridesim.driver.datacenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stridesim.driver.cli.Cli.duckNumber;
import static org.stridesim.driver.cli.Cli.metric;
import static org.stridesim.driver.datacenter.Lab.hosts;
import static org.stridesim.driver.datacenter.Lab.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stridesim.driver.cli.Cli;

class OpenDcFilesTest {
  private static final String TASK =
      "SELECT 7 id, 0 submission_time, 1 cpu_count, 2000 cpu_capacity, 1000 mem_capacity";
  private static final String FRAGMENT = "SELECT 7 id, 600000 duration, 1000 cpu_usage";
  private static final String EXPERIMENT =
      """
      {"topologies": [{"clusters": [{"hosts": [
         {"cpu": {"coreCount": 1, "coreSpeed": 2000}, "memory": {"size": 1024}}]}]}],
       "workloads": [{"type": "trace", "source": {"type": "named", "name": "trace"}}]}
      """;

  private Lab lab;

  @BeforeEach
  void open(@TempDir Path temp) {
    lab = new Lab(temp);
    trace(TASK, FRAGMENT);
  }

  private void trace(String tasks, String fragments) {
    lab.parquet("trace/tasks.parquet", tasks);
    lab.parquet("trace/fragments.parquet", fragments);
  }

  @Test
  void theOlderDialectIsReadWithPathsFromTheFolderAbove() {
    lab.write(
        "topologies/old.json",
        """
        {"clusters": [{"name": "C", "count": 2, "battery": null, "hosts": [{"name": "H",
          "cpu": {"count": 2, "coreCount": 1, "coreSpeed": 1000}, "colour": "red",
          "memory": {"memorySize": "2147483648 Bytes"},
          "powerModel": {"modelType": "square", "power": 400, "idlePower": 100, "maxPower": "0.2 kW"}
        }]}]}
        """);
    Path experiment =
        lab.write(
            "experiments/old.json",
            """
            {"name": "", "initialSeed": 5, "topologies": [{"pathToFile": "topologies/old.json"}],
             "workloads": [{"pathToFile": "trace", "type": "ComputeWorkload"}],
             "allocationPolicies": [{"type": "prefab", "policyName": "Mem"}],
             "checkpointModels": [null], "exportModels": [{"exportInterval": 120}]}
            """);
    Cli cli = Cli.json("run", experiment, lab.folder(), "");
    assertThat(cli.err()).containsPattern("old.json:2:\\d+: \\S+colour: this key is not used");
    assertThat(cli.json().get("seed").asInt()).isEqualTo(5);
    assertThat(
            rows(
                cli.json(),
                "SELECT cluster_name, host_name, mem_capacity, count(*), sum(energy_usage) FROM"
                    + " {host} GROUP BY ALL ORDER BY ALL"))
        .containsExactly("C-0 H-0 2048 5 75000.0", "C-1 H-1 2048 5 60000.0");
  }

  @Test
  void anObjectOverridesTheKeysOfTheFileThatItImports() {
    lab.write("parts/cpu.json", "{\"coreCount\": 1, \"coreSpeed\": \"1 GHz\"}");
    String faster = EXPERIMENT.replace("\"coreCount\": 1", "\"importFrom\": \"parts/cpu.json\"");
    Cli cli = Cli.json("run", lab.write("experiment.json", faster), lab.folder(), "");
    assertThat(cli.err()).doesNotContain("not used");
    assertThat(metric(cli.json(), "energy")).isEqualTo(300 * 600);
  }

  @Test
  void commentsAreSkippedAndASpeedThatSeemsToBeInGigahertzIsTold() {
    String commented =
        "// one host\n"
            + EXPERIMENT.replace(
                "\"cpu\"", "\"name\": \"a // b\", /* two\n */ \"count\": 2, \"cpu\"");
    Cli cli = Cli.json("run", lab.write("experiment.json", commented), lab.folder(), "");
    assertThat(cli.err()).isEmpty();
    assertThat(rows(cli.json(), "SELECT DISTINCT host_name FROM {host} ORDER BY ALL"))
        .containsExactly("a // b-0", "a // b-1");
    Path slow = lab.write("slow.json", commented.replace("2000}", "2.1}"));
    assertThat(Cli.json("run", slow, lab.folder(), "").err())
        .containsPattern("slow.json:4:\\d+: \\S+coreSpeed: a bare number is in MHz");
  }

  @Test
  void aNullThatOpenDcAllowsMeansNoneEvenOverAnImport() {
    lab.parquet(
        "fail.parquet", "SELECT 1 failure_interval, 1 failure_duration, 1 failure_intensity");
    lab.write("gpu.json", "{\"gpu\": {\"coreCount\": 1}}");
    String nulls =
        EXPERIMENT
            .replace("\"memory\"", "importFrom: gpu.json, gpu: null, colour: null, memory")
            .replace("\"source\"", "submissionTime: null, source")
            .replace(
                "\"workloads\"", "failureModels: [null, {pathToFile: fail.parquet}], workloads");
    Cli cli = Cli.json("run", lab.write("experiment.json", nulls), lab.folder(), "");

    assertThat(cli.err()).contains("the key 'colour' is not used");
    assertThat(metric(cli.json(), "task_failures")).isZero();
    assertThat(metric(cli.json(), "tasks_completed")).isEqualTo(1);
  }

  @Test
  void textIdsTimestampsDecimalsAndInterleavedFragmentsAreRead() {
    trace(
        "SELECT 'vm-é' || i id, TIMESTAMP '2024-01-01' + to_minutes(2 - i) submission_time, 1"
            + " cpu_count, 2000.5 cpu_capacity, 1e3 mem_capacity, []::INT[] parents FROM range(3)"
            + " t(i)",
        "SELECT 'vm-é' || i % 2 id, 100 duration, (500 + i % 2 * 1000)::FLOAT cpu_usage FROM"
            + " range(1200) t(i) ORDER BY i");
    Cli cli = Cli.json("run", lab.scenario(hosts(1, 2), "trace"), lab.folder(), "");
    assertThat(cli.err()).contains("1 of the tasks have no fragments");
    assertThat(
            rows(
                cli.json(),
                "SELECT task_name, submission_time, finish_time, cpu_usage FROM {task} ORDER BY 2"))
        .containsExactly("vm-é1 0.0 60.0 1500.0", "vm-é0 60.0 120.0 500.0");
  }

  @Test
  void theExampleServesAllTheWorkInItsTraceOrTheSampledShare() {
    Path day = Cli.ROOT.resolve("data/datacenter/day");
    JsonNode run = Cli.run(Cli.example("datacenter.yaml"), lab.folder(), "");
    double work =
        duckNumber(
            run, "SELECT sum(duration * cpu_usage) / 1000 FROM '" + day + "/fragments.parquet'");
    String served = "SELECT sum(cpu_time_active * cpu_capacity) FROM {host}";
    assertThat(duckNumber(run, served) / work).isCloseTo(1, within(1e-12));
    JsonNode sampled =
        lab.run(
            hosts(20, 32).replace("8 GiB", "1 TiB"), "{source: " + day + ", sampleFraction: 0.5}");
    assertThat(duckNumber(sampled, served) / work).isBetween(0.5, 0.53);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "memory"    | "gpu": {"coreCount": 1}                          | gpu: Stride does not model GPUs
          "hosts"     | "battery": {"capacity": 1}                       | does not model batteries
          "hosts"     | "powerSource": {"maxPower": 300}                 | does not model power capping
          "memory"    | "cpuDistribution": {"type": "equalShare"}        | 'equalShare' sharing
          "workloads" | "checkpointModels": [{}]                         | checkpoints of tasks
          "workloads" | "allocationPolicies": [{"type": "timeshift"}]    | timeshift policies
          "workloads" | "failureModels": [{"type": "prefab"}]            | prefab failure models
          "workloads" | "allocationPolicies": [{"prefabName": "Memm"}]   | did you mean 'mem'
          "memory"    | "cpuPowerModel": {"idlePower": "3 GHz"}          | write a power
          "memory"    | "count": 0                                       | must be at least 1
          "memory"    | "count": null                                    | hosts[0].count: has no value
          "hosts"     | "count": ""                                      | clusters[0].count: has no value
          "memory"    | "cpuPowerModel": null                            | cpuPowerModel: has no value
          "source"    | "scalingPolicy": null                            | scalingPolicy: has no value
          "workloads" | "maxNumFailures": [null, 3]                      | maxNumFailures[0]: has no value
          "coreCount" | "importFrom": "nowhere.json"                     | nowhere.json: no such file
          """)
  void whatIsWrongOrNotModelledIsRefusedByNameAndLine(String before, String added, String message) {
    Path file = lab.write("experiment.json", EXPERIMENT.replace(before, added + ", " + before));
    assertThat(lab.refusal(file)).containsPattern("experiment.json:\\d:\\d+: ").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *, 1 gpu_count             | *                          | column gpu_count: Stride does not model GPUs
          *, [1, 2] children         | *                          | dependencies between tasks
          *, unnest([1, 2]) twin     | *                          | row 2, column id: an earlier task
          * EXCLUDE (cpu_count)      | *                          | has no column 'cpu_count'
          *                          | * REPLACE (-1 AS duration) | row 1, column duration: -1 is out of range
          *                          | * REPLACE (NULL AS cpu_usage) | column cpu_usage: has no value
          *                          | * REPLACE (8 AS id)        | no task has fragments
          """)
  void aFaultInATraceIsRefusedByRowAndColumn(String tasks, String fragments, String message) {
    trace(
        "SELECT " + tasks + " FROM (" + TASK + ")",
        "SELECT " + fragments + " FROM (" + FRAGMENT + ")");
    assertThat(lab.refusal(lab.scenario(hosts(1, 1), "trace"))).contains(message);
  }

  @Test
  void aFileThatIsNotParquetIsRefused() {
    lab.write("trace/fragments.parquet", "id,duration,cpu_usage\n");
    assertThat(lab.refusal(lab.scenario(hosts(1, 1), "trace")))
        .contains("fragments.parquet: is not a Parquet file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gamma, shape: 1e300, scale: 1", "log-normal, shape: 1, scale: 800"})
  void aFailureDistributionTooExtremeToDrawFromIsRefused(String law) {
    Path scenario =
        lab.scenario(
            Lab.hosts(1, 1),
            Lab.workload("NoDelay", Lab.task(0, 1, 10, 1000)),
            "failures:",
            "  type: custom",
            "  interArrival: {type: " + law + "}",
            "  duration: {type: constant, value: 1}",
            "  hostFraction: {type: constant, value: 1}");

    assertThat(lab.refusal(scenario)).contains("scenario.yaml:6:", "is out of range");
  }

  @Test
  void aSingleScenarioOfTheSdkIsRefusedByName() {
    Path scenario =
        lab.write(
            "one.json", "{\"topology\": {\"clusters\": []}, \"workload\": {\"type\": \"inline\"}}");
    Cli refused = Cli.json("run", scenario, lab.folder(), "");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err())
        .startsWith(scenario + ":1:")
        .contains("a single scenario of OpenDC's SDK", "\"topologies\": [...]");
  }
}
