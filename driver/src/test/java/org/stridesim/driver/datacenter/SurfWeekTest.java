package org.stridesim.driver.datacenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stridesim.driver.cli.Cli.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.cli.Cli;

@Tag("conformance")
class SurfWeekTest {
  @TempDir private Path temp;

  @Test
  void theWeekUsesOpenDcsEnergyHoweverItIsSplit() {
    Path week = Cli.shared("scenarios/surf-week.yaml");
    JsonNode reference = Cli.run(week, temp, "");
    assertThat(metric(reference, "tasks_completed")).isEqualTo(6295);
    assertThat(metric(reference, "energy")).isCloseTo(1.21125541e10, withinPercentage(1e-6));
    for (String options :
        List.of("--partitions 2", "--partitions 7", "--partitions 2 --transport gang")) {
      JsonNode run = Cli.run(week, temp, options);
      assertThat(run.get("digest")).isEqualTo(reference.get("digest"));
      assertThat(run.get("metrics")).isEqualTo(reference.get("metrics"));
      assertThat(Cli.duckNumber(run, "SELECT count(DISTINCT task_id) FROM {task}")).isEqualTo(6295);
    }
  }

  @Test
  void openDcsOwnFilesGiveItsCaseWithOneFailure() {
    JsonNode run =
        new Lab(temp)
            .run(
                Cli.shared("reference/opendc/single_1_2000.json").toString(),
                Lab.workload("NoDelay", Lab.task(0, 1, 10, 1000)),
                "failures: {repeat: false, source: "
                    + Cli.shared("reference/opendc/single_failure.parquet")
                    + "}");
    assertThat(metric(run, "end_time")).isEqualTo(1200);
    assertThat(metric(run, "energy")).isEqualTo(165_000);
  }
}
