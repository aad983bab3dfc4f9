package org.stridesim.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final Percentage ROUNDING = withinPercentage(1e-7);

  private static final String OPEN =
      """
      model: queueing
      classes: {a: {}, b: {}}
      nodes:
        in: {type: source, arrivals: 0.25/s, to: cpu}
        cpu: {service: exp(1s), to: out}
        out: {type: sink}
      """;

  private static final String REPAIR =
      """
      model: queueing
      classes: {machine: {population: 1000, reference: up}}
      nodes:
        up: {type: delay, service: exp(20s), to: shop}
        shop: {service: exp(1s), to: up}
      """;

  @TempDir Path temp;

  @Test
  void feedbackAndSeveralServersFollowJacksonAndErlang() throws IOException {
    // One arrival a second at two servers of rate 1: a third wait, and 4/3 are present.
    Map<String, Double> solved =
        Figures.solved(file(OPEN), "--set nodes.cpu.servers=2 --set nodes.cpu.to=[cpu,out]");
    assertThat(solved.get("number_of_customers cpu")).isCloseTo(4.0 / 3, ROUNDING);
    assertThat(solved.get("queue_time cpu a")).isCloseTo(1.0 / 3, ROUNDING);
    assertThat(solved.get("utilization cpu b")).isCloseTo(0.25, ROUNDING);
    assertThat(solved.get("system_response_time system a")).isCloseTo(8.0 / 3, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"1, 15", "1, 1000", "4, 80", "48, 1000"})
  void machineRepairMatchesItsBirthAndDeathChainEvenUnderLoad(int servers, int machines)
      throws IOException {
    double weight = 1;
    double total = 1;
    double broken = 0;
    for (int n = 1; n <= machines; n++) {
      weight *= (machines - n + 1) / 20.0 / Math.min(n, servers);
      total += weight;
      broken = (broken + n * weight) / total;
      weight /= total;
      total = 1;
    }
    String options =
        "--set nodes.shop.servers=" + servers + " --set classes.machine.population=" + machines;
    assertThat(Figures.solved(file(REPAIR), options).get("number_of_customers shop"))
        .isCloseTo(broken, ROUNDING);
    assertThat(
            Figures.solved(file(REPAIR), options + " --method approximate")
                .get("system_throughput system"))
        .isCloseTo((machines - broken) / 20, withinPercentage(3));
  }

  @Test
  void populationsTooLargeForTheExactMethodAreApproximatedAndSaySo() throws IOException {
    Path scenario = file(REPAIR);
    String big = "{population: 5000, reference: up}";
    String classes = "classes={a: %s, b: %s, c: %s}".formatted(big, big, big);
    var result = Cli.stride("solve", scenario, "--json", "--set", classes).json();
    assertThat(result.get("notes").toString()).contains("approximate", "too large");
    assertThat(Cli.metric(result, "system_throughput")).isCloseTo(1, withinPercentage(0.1));
    assertThat(Cli.stride("solve", scenario, "--method", "exact", "--set", classes).status())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nodes.cpu.service=1s                    | fcfs needs exponential service times
          nodes.cpu.classes={b: {speed: 2}}       | fcfs needs one mean service time
          nodes.cpu.discipline=sjf                | sjf favours some jobs
          nodes.cpu.discipline=gps                | gps favours some jobs
          nodes.cpu={service: exp(0.1s), to: [cpu, out], discipline: lcfs} | comes straight back
          nodes.cpu.capacity=5                    | it can be full
          nodes.cpu.service=exp(2s)               | is unstable
          nodes.in.arrivals=4s                    | do not arrive as a Poisson process
          nodes.cpu={type: fork, to: out}         | forks, joins and semaphores
          regions={pool: {nodes: [cpu], jobs: 3}} | finite capacity region
          nodes.cpu={service: exp(0.1s), to: [cpu, out], routing: round-robin} | routed in turn
          """)
  void aNetworkWithoutProductFormIsRefusedWithTheReason(String change, String reason)
      throws IOException {
    Cli cli = Cli.stride("solve", file(OPEN), "--set", change);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(reason);
  }

  @Test
  void theJobsAtADelayAreNotPrintedAsAPercentage() throws IOException {
    assertThat(Cli.stride("solve", file(REPAIR)).out())
        .containsPattern("utilization +shop +all +100%")
        .containsPattern("number_of_customers +up +all +20\n")
        .doesNotContainPattern("utilization +up");
  }

  private Path file(String yaml) throws IOException {
    return Files.writeString(temp.resolve("network.yaml"), yaml);
  }
}
